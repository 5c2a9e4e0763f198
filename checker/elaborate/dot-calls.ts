// `receiver.name(…)`: a method of the receiver, or a function whose first parameter is `self`.
import { promote } from "../expand.js";
import { Solver } from "../solver.js";
import { isSubtype } from "../subtype.js";
import type { Expression } from "../tree.js";
import type { Type } from "../types.js";
import { findMember, rejectMember } from "./access.js";
import { candidateTiers, listPaths, soleBest, type Candidate } from "./candidates.js";
import type { Context } from "./context.js";
import { infer, type ExpressionSyntax } from "./expressions.js";
import { hintForImport, hintForWrapped } from "./hints.js";
import { foundNote } from "./mismatch.js";

export interface Callee {
  readonly callee: Expression;
  /** Set if it is to be passed as the first argument. */
  readonly receiver: Expression | undefined;
}

export function resolveDotCallee(syntax: ExpressionSyntax<"dot">, context: Context): Callee {
  const { file } = context;
  const name = syntax.name.text;
  const receiver = infer(syntax.target, context);
  const plain = (callee: Expression): Callee => ({ callee, receiver: undefined });
  const member = findMember(syntax, receiver, context);
  if (member && ["function", "invalid", "none"].includes(promote(member.type).kind)) return plain(member);

  for (const tier of candidateTiers(name, syntax, context)) {
    const matches = tier().flatMap((candidate) => {
      const self = selfTypeFor(candidate, receiver.type, context);
      return self ? [{ ...candidate, self }] : [];
    });
    if (matches.length === 0) continue;
    const best = soleBest(matches, (one, other) => isSubtype(one.self, other.self));
    if (best) return { callee: best.refer(syntax.name), receiver };
    const hint = `call one by its full name: ${listPaths(matches)}`;
    return plain(file.reject(syntax, "M0224", `more than one \`${name}\` fits this value`, { hint }));
  }
  if (member)
    return plain(
      file.reject(syntax, "M0234", `the field \`${name}\` is not a function`, foundNote(member.type)),
    );
  const advice =
    hintForImport(receiver.type, name, context) ??
    hintForWrapped(receiver.type) ??
    `to call \`${name}\` on it, import a module whose \`${name}\` takes it as \`self\``;
  return plain(rejectMember(syntax, receiver, context, advice));
}

/** The type at which the candidate would take the receiver, if it can. */
function selfTypeFor(candidate: Candidate, receiver: Type, { file }: Context): Type | undefined {
  const type = promote(candidate.type);
  if (type.kind !== "function" || type.parameters[0]?.name !== "self") return undefined;
  const solver = new Solver(type, file);
  const self = solver.signature.parameters[0].type;
  if (!solver.holds(receiver, self)) return undefined;
  solver.finish();
  return solver.apply(self);
}

// Async blocks, errors, and the capabilities that they and calls need.
import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import { normalize, promote } from "../expand.js";
import { takesCapability } from "../subtype.js";
import type { Expression } from "../tree.js";
import { NONE, primitives, recordOf, UNIT, type FunctionType, type Type } from "../types.js";
import { elaborateCase, joinBranches } from "./branches.js";
import { sealed, type Capability, type Context } from "./context.js";
import { check, elaborate, infer, type ExpressionSyntax } from "./expressions.js";
import { invalid } from "./file-state.js";
import { foundNote, requireSubtype } from "./mismatch.js";
import { buildRecord } from "./records.js";
import { newAsyncScope } from "./type-parameters.js";
import { checkAsyncContent } from "./well-formed.js";

const INSIDE_ASYNC: Partial<Record<Capability, Capability>> = {
  send: "await",
  await: "await",
  startQuery: "query",
  startComposite: "composite",
};

const NEEDS_ASYNC = { hint: "put it in a function whose result is `async T`" };
const ATTRIBUTES = recordOf({ cycles: primitives.Nat, timeout: primitives.Nat32 }).fields;

export function elaborateAsync(
  syntax: ExpressionSyntax<"async">,
  outer: Context,
  expected?: Type,
): Expression {
  const { start, end, delayed } = syntax;
  const { file, asyncScope: scope } = outer;
  file.usesActors = true;
  const capability = INSIDE_ASYNC[outer.capability];
  if (!capability) file.error(syntax, "M0037", "an async block cannot be started here", NEEDS_ASYNC);
  const attributes = syntax.attributes && elaborateAttributes(syntax.attributes, outer);
  const structure = expected && normalize(expected);
  const future = structure?.kind === "async" ? structure : undefined;
  const returns = future
    ? { kind: "expected" as const, type: future.result }
    : { kind: "uninferable" as const };
  const context = {
    ...sealed(outer, returns),
    capability: capability ?? "await",
    asyncScope: newAsyncScope(),
  };
  if (!expected || !future) {
    const body = infer(syntax.body, context);
    checkAsyncContent(body.type, syntax, outer);
    return {
      kind: "async",
      start,
      end,
      type: { kind: "async", delayed, scope, result: body.type },
      delayed,
      attributes,
      body,
    };
  }
  if (future.delayed !== delayed)
    file.error(syntax, "M0183", `this must be \`async${future.delayed ? "*" : ""}\``);
  else if (capability && future.scope !== scope)
    file.error(syntax, "M0092", "this async block belongs to another async scope");
  const node = {
    kind: "async" as const,
    start,
    end,
    type: expected,
    delayed,
    attributes,
    body: invalid(syntax),
  };
  file.defer(() => (node.body = check(syntax.body, future.result, context)));
  return node;
}

/** The record of `(with cycles = …; timeout = …)`. */
export function elaborateAttributes(syntax: Syntax.Parenthetical, context: Context): Expression {
  const record = buildRecord(syntax, { ...context, capability: "none" }, ATTRIBUTES);
  for (const [name, field] of record.type.kind === "object" ? record.type.fields : []) {
    const known = ATTRIBUTES.get(name);
    if (known)
      requireSubtype(field.type, known.type, syntax, context, "M0214", `\`${name}\` has the wrong type`);
    else
      context.file.warn(syntax, "M0212", `\`${name}\` means nothing here`, {
        hint: "a message takes `cycles` and `timeout`",
      });
  }
  return record;
}

export function canAwait({ capability }: Context): boolean {
  return capability === "await" || capability === "composite";
}

export function elaborateAwait(syntax: ExpressionSyntax<"await">, context: Context): Expression {
  const { start, end, mode } = syntax;
  const { file } = context;
  file.usesActors = true;
  if (!canAwait(context)) {
    const details =
      context.capability === "query" ? { hint: "a query cannot wait; a composite query can" } : NEEDS_ASYNC;
    return file.reject(syntax, "M0038", `\`${mode}\` cannot be used here`, details);
  }
  const operand = infer(syntax.operand, context);
  const future = promote(operand.type);
  if (future.kind === "invalid") return invalid(syntax);
  if (future.kind === "none") return { kind: "await", start, end, type: NONE, mode, operand };
  if (future.kind !== "async" || future.delayed !== (mode === "await*")) {
    const hint = future.kind === "async" ? `use \`await${future.delayed ? "*" : ""}\`` : undefined;
    const message = `\`${mode}\` needs an \`async${mode === "await*" ? "*" : ""}\` value`;
    return file.reject(operand, "M0088", message, { ...foundNote(operand.type), hint });
  }
  if (future.scope !== context.asyncScope) {
    file.error(syntax, "M0087", "this can only be awaited in the async block that made it");
  }
  return { kind: "await", start, end, type: future.result, mode, operand };
}

function requireErrorHandling(span: Span, keyword: string, context: Context): void {
  context.file.usesActors = true;
  if (canAwait(context) || context.capability === "query") return;
  context.file.error(span, "M0039", `\`${keyword}\` can only be used in async code`, NEEDS_ASYNC);
}

export function elaborateThrow(syntax: ExpressionSyntax<"throw">, context: Context): Expression {
  const { start, end } = syntax;
  requireErrorHandling(syntax, "throw", context);
  return { kind: "throw", start, end, type: NONE, operand: check(syntax.operand, primitives.Error, context) };
}

export function elaborateTry(syntax: ExpressionSyntax<"try">, context: Context, expected?: Type): Expression {
  const { start, end } = syntax;
  requireErrorHandling(syntax, "try", context);
  const body = elaborate(syntax.body, context, expected);
  const handler = syntax.handler && elaborateCase(syntax.handler, primitives.Error, context, expected);
  const finalizer =
    syntax.finalizer && check(syntax.finalizer, UNIT, { ...sealed(context), capability: "none" });
  const type =
    expected ?? joinBranches(handler ? [body, handler.body] : [body], syntax, context, "M0101", "branches");
  return { kind: "try", start, end, type, body, handler, finalizer };
}

/** What a function's body may do. */
export function capabilityWithin(type: FunctionType): Capability {
  if (type.sort === "query") return "startQuery";
  if (type.sort === "composite") return "startComposite";
  if (type.scope) return "send";
  return type.system ? "system" : "none";
}

/** Reports a call that needs a capability which its caller lacks. */
export function checkCallCapability(
  callee: FunctionType,
  syntax: Syntax.Call,
  { capability, file }: Context,
): void {
  const passesSystem = syntax.typeArguments?.system ?? false;
  const mayUpdate = capability === "send" || capability === "await";
  if (!takesCapability(callee)) {
    if (passesSystem) file.error(syntax, "M0196", "this function does not take the `system` capability");
  } else if (callee.system) {
    if (!mayUpdate && capability !== "system") {
      const hint = "call it from an actor's body, an async function, or a function declared with `<system>`";
      file.error(syntax, "M0197", "this call needs the `system` capability", { hint });
    } else if (!passesSystem) {
      file.warn(syntax, "M0195", "this call passes the `system` capability without saying so", {
        hint: "add `<system>`",
      });
    }
  } else if (mayUpdate) {
    if (callee.sort === "composite")
      file.error(syntax, "M0187", "only a composite query can call a composite query");
  } else if (capability === "composite" || capability === "startComposite") {
    if (callee.sort !== "query" && callee.sort !== "composite")
      file.error(syntax, "M0186", "a composite query can only call queries");
  } else if (capability === "query" || capability === "startQuery") {
    file.error(syntax, "M0188", "a query cannot call a shared or an async function");
  } else {
    file.error(syntax, "M0047", "this call may send a message, which cannot be done here", NEEDS_ASYNC);
  }
}

// The values that a dot call or an implicit argument can resolve to: a variable of that name, or a
// member of a module in scope.
import type { Span } from "../../parser/source.js";
import { promote } from "../expand.js";
import type { Expression } from "../tree.js";
import type { Type } from "../types.js";
import type { Context } from "./context.js";
import { isForward } from "./forward.js";
import { implicitModule, referTo } from "./names.js";
import type { Variable } from "./scope.js";

export interface Candidate {
  /** As the user could write it: `Nat.compare`. */
  readonly path: string;
  readonly type: Type;
  refer(span: Span): Expression;
}

/** Lists of candidates, from the nearest. A later list is only looked at if no earlier one has a match. */
export function candidateTiers(name: string, use: Span, context: Context): (() => Candidate[])[] {
  const unimported = (): Variable[] =>
    [...(context.file.options.implicitModules?.keys() ?? [])].flatMap((each) =>
      context.scope.findValue(each) ? [] : (implicitModule(each, context) ?? []),
    );
  return [
    () => localCandidates(name, use, context),
    () => memberCandidates(name, context.scope.visibleModules()),
    () => memberCandidates(name, unimported()),
  ];
}

function localCandidates(name: string, use: Span, context: Context): Candidate[] {
  const variable = context.scope.findValue(name);
  if (!variable || isTooEarly(variable, use) || isForward(variable, context)) return [];
  return [{ path: name, type: variable.type, refer: (span) => referTo(variable, span) }];
}

/** Typing a later value now could need the very declaration that is being typed. */
function isTooEarly({ hasType, origin }: Variable, use: Span): boolean {
  if (hasType || !origin) return false;
  return origin.isSettling || (origin.form !== "function" && origin.start > use.start);
}

function memberCandidates(name: string, modules: readonly Variable[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const module of modules) {
    const structure = promote(module.type);
    const field = structure.kind === "object" ? structure.fields.get(name) : undefined;
    if (!field || field.mutable) continue;
    const { type } = field;
    const refer = ({ start, end }: Span): Expression => {
      return {
        kind: "field",
        start,
        end,
        type,
        target: referTo(module, { start, end }),
        name,
        mutable: false,
      };
    };
    candidates.push({ path: `${module.name}.${name}`, type, refer });
  }
  return candidates;
}

/** The one match that `isAtLeastAsGood` as every other, if there is exactly one. */
export function soleBest<Match>(
  matches: readonly Match[],
  isAtLeastAsGood: (one: Match, other: Match) => boolean,
): Match | undefined {
  const best = matches.filter((one) =>
    matches.every((other) => one === other || isAtLeastAsGood(one, other)),
  );
  return best.length === 1 ? best[0] : undefined;
}

export function listPaths(candidates: readonly Candidate[]): string {
  return candidates.map((candidate) => `\`${candidate.path}\``).join(", ");
}

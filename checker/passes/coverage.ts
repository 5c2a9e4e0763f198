// Which values a list of patterns leaves out, and which patterns no value reaches. The patterns are run in
// order on an unknown value; a test whose outcome is open is followed both ways (after Sestoft, "ML pattern
// match compilation and partial evaluation").
import { componentsOf, promote } from "../expand.js";
import type { Pattern } from "../tree.js";
import type { Type } from "../types.js";
import { formOfConstant, Place, SOME, type Form } from "./places.js";
import { subpatternsOf } from "./walk.js";

export interface Coverage {
  /** An example of a value that no pattern matches. */
  readonly uncovered: string | undefined;
  /** Whole patterns, and sides of `or`, that never match. */
  readonly unreachable: readonly Pattern[];
}

/** What remains to do for the current pattern to match. */
type Goal =
  | { readonly kind: "match"; readonly pattern: Pattern; readonly place: Place; readonly next: Goal }
  /** A side of an `or` has matched, so later failures skip its other side. */
  | { readonly kind: "commit"; readonly pattern: Pattern; readonly fallback: Fallback; readonly next: Goal }
  | { readonly kind: "accept"; readonly pattern: Pattern };

/** What to try when a test fails. */
type Fallback = { readonly goal: Goal; readonly fallback: Fallback } | undefined;

/** The problem is exponential at worst. Thousands of ordinary cases stay well below this. */
const MAX_STEPS = 20_000_000;

/** Undefined when the patterns are too intricate to decide. */
export function findCoverage(patterns: readonly Pattern[], type: Type): Coverage | undefined {
  const search = new Search(new Place(type));
  const start = patterns.reduceRight<Fallback>(
    (fallback, pattern) => ({ goal: match(pattern, search.root, { kind: "accept", pattern }), fallback }),
    undefined,
  );
  if (start) search.run(start.goal, start.fallback);
  else search.uncovered = "_";
  if (search.uncovered !== undefined && isEmpty(type, 2)) return { uncovered: undefined, unreachable: [] };
  if (search.steps > MAX_STEPS) return undefined;
  return {
    uncovered: search.uncovered,
    unreachable: patterns.flatMap((pattern) => unreached(pattern, search.reached)),
  };
}

/** True when its form alone shows that it matches everything. */
export function isTrivial(pattern: Pattern): boolean {
  if (pattern.kind === "bind" || pattern.kind === "wildcard") return true;
  return (pattern.kind === "tuple" || pattern.kind === "record") && subpatternsOf(pattern).every(isTrivial);
}

/** Whether the type plainly has no values. Looking a few levels down is enough, and ends on recursive types. */
function isEmpty(type: Type, depth: number): boolean {
  const shape = promote(type);
  const isEmptyPart = (part: Type): boolean => depth > 0 && isEmpty(part, depth - 1);
  if (shape.kind === "variant") return componentsOf(shape).every(isEmptyPart);
  if (shape.kind === "tuple" || (shape.kind === "object" && shape.sort === "object"))
    return componentsOf(shape).some(isEmptyPart);
  return shape.kind === "none" || shape.kind === "invalid";
}

function match(pattern: Pattern, place: Place, next: Goal): Goal {
  return { kind: "match", pattern, place, next };
}

function matchPart(pattern: Pattern | undefined, whole: Place, key: Form, next: Goal): Goal {
  if (!pattern || pattern.kind === "bind" || pattern.kind === "wildcard") return next;
  return match(pattern, whole.part(key), next);
}

class Search {
  readonly root: Place;
  readonly reached = new Set<Pattern>();
  uncovered: string | undefined;
  steps = 0;

  constructor(root: Place) {
    this.root = root;
  }

  /** Recurses where a test passes and loops where it fails, so many cases take no stack. */
  run(goal: Goal, fallback: Fallback): void {
    const exclusions: [Place, Form][] = [];
    while (++this.steps <= MAX_STEPS) {
      if (goal.kind !== "match") {
        this.reached.add(goal.pattern);
        if (goal.kind === "accept") break;
        ({ fallback, next: goal } = goal);
        continue;
      }
      const { pattern, place, next } = goal;
      if (pattern.kind === "or") {
        const side = (half: Pattern): Goal =>
          match(half, place, { kind: "commit", pattern: half, fallback, next });
        [goal, fallback] = [side(pattern.left), { goal: side(pattern.right), fallback }];
        continue;
      }
      if (pattern.kind !== "literal" && pattern.kind !== "option" && pattern.kind !== "tag") {
        this.steps += subpatternsOf(pattern).length;
        goal = matchParts(pattern, place, next);
        continue;
      }
      const form =
        pattern.kind === "literal"
          ? formOfConstant(pattern.value)
          : pattern.kind === "tag"
            ? pattern.name
            : SOME;
      const payload = pattern.kind === "literal" ? undefined : pattern.payload;
      if (place.form === form) {
        goal = matchPart(payload, place, form, next);
        continue;
      }
      if (place.form === undefined) {
        if (place.mayHave(form)) {
          place.form = form;
          this.run(matchPart(payload, place, form, next), fallback);
          place.form = undefined;
          place.excluded.add(form);
          exclusions.push([place, form]);
        }
        if (place.isExhausted) break;
      }
      if (!fallback) {
        this.uncovered ??= this.root.example();
        break;
      }
      ({ goal, fallback } = fallback);
    }
    for (const [place, form] of exclusions) place.excluded.delete(form);
  }
}

/** For the patterns that test nothing themselves. */
function matchParts(pattern: Pattern, place: Place, next: Goal): Goal {
  switch (pattern.kind) {
    case "tuple":
      return pattern.items.reduceRight(
        (rest, item, position) => matchPart(item, place, position, rest),
        next,
      );
    case "record":
      return pattern.fields.reduceRight(
        (rest, field) => matchPart(field.pattern, place, field.name, rest),
        next,
      );
    case "and":
      return match(pattern.left, place, match(pattern.right, place, next));
    default:
      return next;
  }
}

function unreached(alternative: Pattern, reached: ReadonlySet<Pattern>): Pattern[] {
  return reached.has(alternative) ? unreachedWithin(alternative, reached) : [alternative];
}

function unreachedWithin(pattern: Pattern, reached: ReadonlySet<Pattern>): Pattern[] {
  const search = pattern.kind === "or" ? unreached : unreachedWithin;
  return subpatternsOf(pattern).flatMap((part) => search(part, reached));
}

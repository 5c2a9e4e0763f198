// The condition under which a pattern matches.
import { componentsOf, promote } from "../../checker/expand.js";
import type { Pattern } from "../../checker/tree.js";
import { NONE, UNIT, type Type } from "../../checker/types.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { canBeNull, isNone, payloadOf, primitiveOf } from "../typing/representation.js";
import { lowerLiteral } from "./literals.js";
import { unwrapOption } from "./options.js";
import type { Place } from "./subjects.js";

/** That a place is not null, not true, or lacks some tag. */
interface Exclusion {
  readonly key: string;
  readonly alternative: string;
}

export interface Test {
  readonly condition: Ts.Expression;
  /** What is known once it has failed. */
  readonly exclusions: readonly Exclusion[];
}

const ALWAYS: Test = { condition: ts.TRUE, exclusions: [] };
const NEVER: Test = { condition: ts.FALSE, exclusions: [] };

/** Builds the tests of one match, leaving out what earlier arms have settled, just as TypeScript narrows. */
export class Tester {
  readonly #context: Context;
  readonly #excluded: Map<string, ReadonlySet<string>>;

  constructor(context: Context, excluded?: ReadonlyMap<string, ReadonlySet<string>>) {
    this.#excluded = new Map(excluded);
    this.#context = context;
  }

  assumeFailed({ exclusions }: Test): void {
    for (const { key, alternative } of exclusions) {
      this.#excluded.set(key, new Set(this.#excluded.get(key)).add(alternative));
    }
  }

  #after(failed: Test): Tester {
    const tester = new Tester(this.#context, this.#excluded);
    tester.assumeFailed(failed);
    return tester;
  }

  test(pattern: Pattern, place: Place): Test {
    if (pattern.kind === "wildcard" || pattern.kind === "bind") return ALWAYS;
    if (isNone(place.type)) return NEVER;
    const context = this.#context;
    switch (pattern.kind) {
      case "literal":
        return this.#testLiteral(pattern, place);
      case "tuple":
      case "record":
        return partsOf(context, pattern, place)
          .map(([part, at]) => this.test(part, at))
          .reduce(both, ALWAYS);
      case "option":
        return both(
          this.#testPresence(place, true),
          this.test(pattern.payload, payloadPlace(context, place)),
        );
      case "tag": {
        const variant = promote(place.type);
        if (variant.kind !== "variant" || !variant.tags.has(pattern.name)) return NEVER;
        const condition = ts.binary(
          ts.member(place.value, "tag"),
          "===",
          ts.literal(pattern.name),
          place.subject,
        );
        const hasTag = this.#choose(place, pattern.name, variant.tags.size, condition);
        return pattern.payload
          ? both(hasTag, this.test(pattern.payload, tagPlace(context, place, pattern.name)))
          : hasTag;
      }
      case "and":
        return both(this.test(pattern.left, place), this.test(pattern.right, place));
      case "or": {
        const left = this.test(pattern.left, place);
        const right = this.#after(left).test(pattern.right, place);
        if (ts.isLiteral(right.condition, true)) return ALWAYS;
        return {
          condition: ts.or(left.condition, right.condition),
          exclusions: [...left.exclusions, ...right.exclusions],
        };
      }
    }
  }

  #testLiteral(pattern: Pattern & { kind: "literal" }, place: Place): Test {
    const { value } = pattern;
    if (value === null) return this.#testPresence(place, false);
    if (typeof value === "boolean")
      return this.#choose(place, String(value), 2, value ? place.value : ts.not(place.value));
    const constant = lowerLiteral(this.#context, pattern);
    if (value instanceof Uint8Array) {
      const order = this.#context.callPure("compareBlob", place.value, constant);
      return { condition: ts.binary(order, "===", ts.literal(0)), exclusions: [] };
    }
    return { condition: ts.binary(place.value, "===", constant, place.subject), exclusions: [] };
  }

  #testPresence(place: Place, isPresent: boolean): Test {
    if (primitiveOf(place.type) === "Null") return isPresent ? NEVER : ALWAYS;
    const condition = ts.binary(place.value, isPresent ? "!==" : "===", ts.NULL, place.subject);
    return this.#choose(place, isPresent ? "some" : "null", 2, condition);
  }

  /** The test for one of the `count` alternatives that a place can hold. */
  #choose({ key }: Place, alternative: string, count: number, condition: Ts.Expression): Test {
    const excluded = this.#excluded.get(key);
    if (excluded?.has(alternative)) return NEVER;
    return (excluded?.size ?? 0) === count - 1 ? ALWAYS : { condition, exclusions: [{ key, alternative }] };
  }
}

function both(left: Test, right: Test): Test {
  if (ts.isLiteral(left.condition, true) || ts.isLiteral(right.condition, false)) return right;
  if (ts.isLiteral(right.condition, true) || ts.isLiteral(left.condition, false)) return left;
  return { condition: ts.and(left.condition, right.condition), exclusions: [] };
}

function inside(place: Place, step: string | number, value: Ts.Expression, type: Type): Place {
  return { value, type, key: `${place.key}/${step}`, subject: place.subject, isOpaque: place.isOpaque };
}

/** The subpatterns of a tuple or record pattern, each with its place. */
export function partsOf(
  context: Context,
  pattern: Pattern & { kind: "tuple" | "record" },
  place: Place,
): [Pattern, Place][] {
  const structure = promote(place.type);
  if (pattern.kind === "tuple") {
    const types = componentsOf(structure);
    return pattern.items.map((item, index) => [
      item,
      place.items?.[index] ?? inside(place, index, ts.member(place.value, index), types[index] ?? NONE),
    ]);
  }
  return pattern.fields.map(({ name, pattern: part }) => {
    const type = structure.kind === "object" ? structure.fields.get(name)?.type : undefined;
    return [part, inside(place, name, ts.member(place.value, context.key(name)), type ?? NONE)];
  });
}

export function payloadPlace(context: Context, place: Place): Place {
  const type = payloadOf(place.type);
  if (canBeNull(type))
    return { ...inside(place, "?", unwrapOption(context, place.value, type), type), isOpaque: true };
  return inside(place, "?", place.isOpaque ? ts.cast(place.value) : place.value, type);
}

export function tagPlace(context: Context, place: Place, name: string): Place {
  const variant = promote(place.type);
  const tag = variant.kind === "variant" ? variant.tags.get(name) : undefined;
  if (tag === undefined || tag.bare) return inside(place, `#${name}`, ts.UNDEFINED, tag ? UNIT : NONE);
  const assertion = place.isOpaque
    ? context.annotation({ kind: "variant", tags: new Map([[name, tag]]) })
    : undefined;
  const target = assertion ? ts.cast(place.value, assertion) : place.value;
  return inside(
    place,
    `#${name}`,
    { kind: "member", target, key: "value", tag: name, blame: place.subject },
    tag.type,
  );
}

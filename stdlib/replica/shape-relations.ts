import { resolveShape, type ResolvedShape, type Shape } from "../runtime/shape.js";

/** Why a value stored at `from` cannot be kept at `to` without loss, or undefined if it can. */
export function stableMismatch(from: Shape, to: Shape, place: string): string | undefined {
  return new Comparison().compare(from, to, place);
}

const equalLists = new WeakMap<readonly Shape[], WeakMap<readonly Shape[], boolean>>();

export function areSameShapes(left: readonly Shape[], right: readonly Shape[]): boolean {
  if (left === right) return true;
  let known = equalLists.get(left);
  if (known === undefined) equalLists.set(left, (known = new WeakMap()));
  let areSame = known.get(right);
  if (areSame === undefined) {
    const comparison = new Comparison();
    areSame =
      left.length === right.length &&
      left.every((shape, index) => comparison.compareBothWays(shape, right[index], "") === undefined);
    known.set(right, areSame);
  }
  return areSame;
}

/** A shape's outermost form, for messages. */
export function describeShape(shape: ResolvedShape): string {
  switch (shape.kind) {
    case "primitive":
    case "opaque":
      return shape.name;
    case "option":
      return "an option";
    case "array":
      return shape.mutable ? "a mutable array" : "an array";
    case "tuple":
      return shape.items.length === 0 ? "()" : `a tuple of ${shape.items.length}`;
    case "method":
      return `a shared ${shape.mode} function`;
    case "actor":
      return "an actor";
    case "weak":
      return "a weak reference";
    default:
      return `a ${shape.kind}`;
  }
}

type Mismatch = string | undefined;

function firstMismatch<Item>(items: Iterable<Item>, check: (item: Item) => Mismatch): Mismatch {
  for (const item of items) {
    const mismatch = check(item);
    if (mismatch !== undefined) return mismatch;
  }
  return undefined;
}

/** Stable subtyping: subtyping that neither drops a field nor forgets a type as `Any`. */
class Comparison {
  /** Pairs under comparison count as related, which ends recursive types. */
  readonly #assumed = new Map<Shape, Set<Shape>>();

  compare(fromShape: Shape, toShape: Shape, place: string): Mismatch {
    const from = resolveShape(fromShape);
    const to = resolveShape(toShape);
    const assumed = this.#assumed.get(from) ?? new Set();
    if (from === to || assumed.has(to)) return undefined;
    this.#assumed.set(from, assumed.add(to));
    if (from.kind === "primitive") {
      if (from.name === "None" || (from.name === "Null" && to.kind === "option")) return undefined;
      if (to.kind === "primitive" && from.name === "Nat" && to.name === "Int") return undefined;
    }
    if (describeShape(from) === describeShape(to)) return this.#compareParts(from, to, place);
    return `${place} would change from ${describeShape(from)} to ${describeShape(to)}`;
  }

  compareBothWays(from: Shape, to: Shape, place: string): Mismatch {
    const mismatch = this.compare(from, to, place);
    if (mismatch !== undefined || this.compare(to, from, place) === undefined) return mismatch;
    return `${place} is mutable, so its type must stay exactly the same`;
  }

  #compareContent(from: Shape, to: Shape, mutable: boolean, place: string): Mismatch {
    return mutable ? this.compareBothWays(from, to, place) : this.compare(from, to, place);
  }

  #compareLists(from: readonly Shape[], to: readonly Shape[], place: string): Mismatch {
    if (from.length !== to.length) return `${place} would change in number`;
    return firstMismatch(from.keys(), (index) => this.compare(from[index], to[index], `${place}.${index}`));
  }

  /** Both shapes have the same outermost form. */
  #compareParts(from: ResolvedShape, other: ResolvedShape, place: string): Mismatch {
    const like = <Kind>(_shape: Kind): Kind => other as Kind;
    switch (from.kind) {
      case "primitive":
        return undefined;
      case "option":
        return this.compare(from.payload, like(from).payload, place);
      case "weak":
        return this.compare(from.target, like(from).target, place);
      case "array":
        return this.#compareContent(from.element, like(from).element, from.mutable, `${place}[_]`);
      case "opaque":
        return this.#compareContent(from.item, like(from).item, !from.name.includes("/pure/"), `${place}[_]`);
      case "tuple":
        return this.#compareLists(from.items, like(from).items, place);
      case "method":
        return (
          this.#compareLists(like(from).parameters, from.parameters, `${place}(parameters)`) ??
          this.#compareLists(from.results, like(from).results, `${place}(results)`)
        );
      case "variant":
        return firstMismatch(from.tags, ([tag, payload]) => {
          const wider = like(from).tags.get(tag);
          return wider
            ? this.compare(payload, wider, `${place}#${tag}`)
            : `${place} would lose the tag #${tag}`;
        });
      default:
        return this.#compareMembers(membersOf(from), membersOf(like(from)), place);
    }
  }

  #compareMembers(from: Members, to: Members, place: string): Mismatch {
    return (
      firstMismatch(to.keys(), (name) =>
        from.has(name) ? undefined : `${place} would gain the field ${name}`,
      ) ??
      firstMismatch(from, ([name, { mutable, shape }]) => {
        const next = to.get(name);
        if (next === undefined) return `${place} would lose the field ${name}`;
        if (next.mutable !== mutable)
          return `${place}.${name} would ${mutable ? "stop being" : "become"} var`;
        return this.#compareContent(shape, next.shape, mutable, `${place}.${name}`);
      })
    );
  }
}

type Members = ReadonlyMap<string, { readonly mutable: boolean; readonly shape: Shape }>;

function membersOf(shape: Extract<Shape, { kind: "record" | "actor" }>): Members {
  if (shape.kind === "record") return new Map(shape.fields.map((field) => [field.name, field]));
  return new Map(Array.from(shape.methods, ([name, method]) => [name, { mutable: false, shape: method }]));
}

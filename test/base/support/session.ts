// Calls random members of one implementation of a module, and writes down all that a program could see:
// results with their whole shape, traps, and every call of a callback. Equal seeds must give equal traces.
import { normalize } from "../../../checker/expand.js";
import { printType } from "../../../checker/print-type.js";
import type { FunctionType, NamedType, ObjectType, Type } from "../../../checker/types.js";
import { valuesOf } from "../../../stdlib/runtime/iter.js";
import { Nested, some, unwrap } from "../../../stdlib/runtime/option.js";
import { orderOfSign } from "../../../stdlib/runtime/order.js";
import { Trap } from "../../../stdlib/runtime/trap.js";
import { seeded, type Random } from "../../collections/support/world.js";
import type { Untyped } from "../../support/motoko.js";
import { BUILDERS } from "./builders.js";
import { canonical, ITEM, type Member } from "./members.js";

export interface Scenario {
  seed: number;
  /** Roughly the size of new collections. */
  scale: number;
  hashOfRank: (rank: number) => number;
}

/** The first items are those that an option must box, or that look like no value. */
const AWKWARD: unknown[] = [null, undefined, Nested.ofDepth(1)];
const numberOf = (item: unknown) => (AWKWARD.includes(item) ? AWKWARD.indexOf(item) : (item as number));
/** Two items share each rank, which shows which of two equal keys a collection keeps. */
const rankOf = (item: unknown) => numberOf(item) >> 1;

/** Methods without effects that reveal an object. */
const OBSERVERS = ["size", "capacity", "vals", "entries", "share", "peek"];
const REPEATED = /^(add|put|insert|delete|remove|removeLast|removeMin|(push|pop)(Front|Back)?)$/;
const KEPT_OF_A_TYPE = 3;

interface Kept {
  key: string;
  type: Type;
  value: Untyped;
}

export class Session {
  readonly module: Untyped;
  readonly scenario: Scenario;
  random: Random;
  /** Collections and iterators that later steps use again. */
  kept: Kept[] = [];
  trace: string[] = [];
  /** The members that have returned at least once. */
  readonly returned = new Set<Member>();
  #lastItem: unknown;

  constructor(module: Untyped, scenario: Scenario) {
    this.module = module;
    this.scenario = scenario;
    this.random = seeded(scenario.seed);
  }

  /** One random member, repeated if it grows or shrinks a collection, then a look at an earlier value. */
  step(members: readonly Member[]): void {
    const member = members[this.random(members.length)];
    const repeats = REPEATED.test(member.path.at(-1)!) ? this.random(this.scenario.scale) : 0;
    for (let left = repeats; left >= 0; left--) this.#attempt(() => this.#call(member, left === 0));
    if (this.kept.length === 0) return;
    const entry = this.kept[this.random(this.kept.length)];
    this.#attempt(() => {
      const text = this.#show(entry.type, entry.value, entry.key === "iterator" ? 3 : Infinity);
      // Joining collections doubles them.
      if (text.length > 400 * this.scenario.scale) this.kept = this.kept.filter((other) => other !== entry);
      return text;
    });
  }

  #attempt(action: () => string): void {
    try {
      this.trace.push(`= ${action()}`);
    } catch (error) {
      if (!(error instanceof Trap)) throw error;
      this.trace.push(`trap: ${error.message}`);
      // A trap ends a program, so it never sees what a half-done change left.
      const isHalfDone = /^(Malformed|assertion)/.test(error.message);
      this.kept = this.kept.filter(({ key }) => key !== "iterator" && !isHalfDone);
    }
  }

  #call(member: Member, isShown: boolean): string {
    const { path, type, receiver } = member;
    this.trace.push(`call ${path.join(".")}`);
    const target = receiver ? (this.#make(receiver) as Untyped) : this.module;
    const values = type.parameters.map(({ type, name }) => this.#make(type, name));
    const result = path.reduce((owner, name) => owner[name], target)(...values);
    this.returned.add(member);
    this.#keep(type.result, result);
    if (!isShown) return "";
    const shown = [this.#show(type.result, result, this.random(2) === 0 ? 2 : 300)];
    if (receiver) shown.push(this.#show(receiver, target));
    type.parameters.forEach(({ type }, index) => {
      if (isBuilt(canonical(type)) || type.kind === "array") shown.push(this.#show(type, values[index]));
    });
    return shown.join(" | ");
  }

  #keep(declared: Type, value: unknown): void {
    const type = canonical(declared);
    const body = normalize(type);
    if (isBuilt(type) || isIterator(body)) {
      const key = isBuilt(type) ? printType(type) : "iterator";
      const rivals = this.kept.filter((entry) => entry.key === key);
      const dropped = rivals.length < KEPT_OF_A_TYPE ? undefined : rivals[this.random(rivals.length)];
      this.kept = [...this.kept.filter((entry) => entry !== dropped), { key, type, value: value as Untyped }];
    } else if (body.kind === "tuple") {
      body.items.forEach((item, index) => this.#keep(item, (value as unknown[])[index]));
    } else if (body.kind === "option" && value !== null) {
      this.#keep(body.payload, unwrap(value));
    }
  }

  #many<T>(limit: number, make: () => T): T[] {
    return Array.from({ length: this.random(limit + 1) }, make);
  }

  /** `limit` bounds the size. Only values made without one, the arguments themselves, may be old ones. */
  #make(declared: Type, name = "", limit?: number): unknown {
    const { scale, hashOfRank } = this.scenario;
    const named = canonical(declared);
    const inner = (type: Type) => this.#make(type, "", 3);
    if (isBuilt(named)) return this.#collection(named, limit);
    if (named.kind === "named" && named.definition.name === "List") {
      return this.#many(limit ?? scale, () => inner(named.arguments[0])).reduce(
        (tail, head) => [head, tail],
        null,
      );
    }
    const type = normalize(named);
    switch (type.kind) {
      case "parameter": {
        const number = this.random(4 * scale);
        return (this.#lastItem = number < AWKWARD.length ? AWKWARD[number] : number);
      }
      case "primitive":
        if (type.name === "Bool") return this.random(4) > 0;
        if (type.name === "Text") return "xyz".slice(this.random(4));
        if (type.name === "Nat32") return hashOfRank(rankOf(this.#lastItem));
        if (type.name === "Int") return BigInt(this.random(2 * scale + 5) - scale - 2);
        return BigInt(this.random(this.random(2) === 0 ? 4 : scale + 2));
      case "option":
        return this.random(4) === 0 ? null : some(inner(type.payload));
      case "tuple":
        return type.items.length === 0 ? undefined : type.items.map(inner);
      case "array":
        return this.#many(limit ?? scale, () => inner(type.element));
      case "variant": {
        const tags = [...type.tags].filter(([tag]) => tag !== "err" || this.random(scale) === 0);
        const [tag, payload] = tags[this.random(tags.length)];
        return { tag, value: inner(payload.type) };
      }
      case "object": {
        if (isIterator(type)) return valuesOf(this.#many(limit ?? scale, () => inner(itemTypeOf(type))));
        // Backwards, so that a trie's key is made before its hash.
        return Object.fromEntries([...type.fields].reverse().map(([key, field]) => [key, inner(field.type)]));
      }
      case "function":
        return this.#callback(type, name);
      default:
        throw new Error(`cannot make a ${printType(type)}`);
    }
  }

  #collection(type: NamedType, limit: number | undefined): unknown {
    const key = printType(type);
    const candidates = limit === undefined ? this.kept.filter((entry) => entry.key === key) : [];
    if (candidates.length > 0 && this.random(8 * this.scenario.scale) > 0) {
      // Mostly the newest, so that a run of changes goes to one collection.
      return (this.random(4) > 0 ? candidates.at(-1)! : candidates[this.random(candidates.length)]).value;
    }
    const rows = this.#many(limit ?? this.scenario.scale, () =>
      type.arguments.map((part) => this.#make(part, "", 3)),
    );
    const value = BUILDERS[type.definition.name]({ module: this.module, rows, ...this.#keyFunctions });
    if (limit === undefined) this.#keep(type, value);
    return value;
  }

  #heard<Result>(name: string, answer: (...ranks: number[]) => Result) {
    return (...items: unknown[]) => {
      this.trace.push(`${name} ${items.map(numberOf)}`);
      return answer(...items.map(rankOf));
    };
  }

  readonly #keyFunctions = {
    compare: this.#heard("compare", (x, y) => orderOfSign(x - y)),
    equal: this.#heard("equal", (x, y) => x === y),
    hash: this.#heard("hash", (x) => this.scenario.hashOfRank(x)),
  };

  #callback(type: FunctionType, name: string): unknown {
    if (/^compare/.test(name)) return this.#keyFunctions.compare;
    if (/hash/i.test(name)) return this.#keyFunctions.hash;
    // A coarse equality lets searches for runs of elements succeed.
    if (name === "equal" && this.random(2) === 0) return this.#heard("similar", (x, y) => x % 2 === y % 2);
    if (/eq/i.test(name) && name !== "lessThanOrEqual") return this.#keyFunctions.equal;
    return (...values: unknown[]) => {
      const shown = type.parameters.map(({ type }, index) => this.#show(type, values[index]));
      this.trace.push(`${name} of ${values.length}: ${shown}`);
      return this.#make(type.result, "", 3);
    };
  }

  /** Takes up to `pulls` items from an iterator. */
  #show(declared: Type, value: Untyped, pulls = Infinity): string {
    const type = normalize(declared);
    switch (type.kind) {
      case "option":
        return value === null ? "null" : `?${this.#show(type.payload, unwrap(value))}`;
      case "tuple":
        return `(${type.items.map((item, index) => this.#show(item, value[index]))})`;
      case "array":
        return `[${Array.from(value as Untyped[], (element) => this.#show(type.element, element))}]`;
      case "variant":
        return `#${value.tag}${this.#show(type.tags.get(value.tag)!.type, value.value)}`;
      case "object":
        return isIterator(type) ? this.#showIterator(type, value, pulls) : this.#showObject(type, value);
      case "function":
        return this.#show(
          type.result,
          (value as Untyped[string])(...type.parameters.map(({ type }) => this.#make(type))),
        );
      default:
        return type === ITEM ? String(numberOf(value)) : `${typeof value} ${value}`;
    }
  }

  #showIterator(type: ObjectType, { next }: Untyped, pulls: number): string {
    const shown = [];
    for (let item; shown.length < pulls && (item = next()) !== null;)
      shown.push(this.#show(itemTypeOf(type), unwrap(item)));
    return `<${shown}>`;
  }

  #showObject(type: ObjectType, value: Untyped): string {
    const fields = [...type.fields].filter(([name, field]) => {
      const member = normalize(field.type);
      return member.kind !== "function" || (OBSERVERS.includes(name) && member.parameters.length === 0);
    });
    return `{${fields.map(([name, field]) => `${name} = ${this.#show(field.type, value[name])}`)}}`;
  }
}

function isBuilt(type: Type): type is NamedType {
  return type.kind === "named" && Object.hasOwn(BUILDERS, type.definition.name);
}

function isIterator(type: Type): boolean {
  return type.kind === "object" && type.fields.has("next");
}

function itemTypeOf(iterator: ObjectType): Type {
  const next = normalize(iterator.fields.get("next")!.type) as FunctionType;
  return (normalize(next.result) as Extract<Type, { kind: "option" }>).payload;
}

// Calls random members of one implementation of the collections with random arguments, and writes down all
// that a program could see. Two worlds that get the same random numbers must write the same.
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { valuesOf, type Iter } from "../../../stdlib/runtime/iter.js";
import { Nested, some, unwrap } from "../../../stdlib/runtime/option.js";
import { GREATER } from "../../../stdlib/runtime/order.js";
import { Trap } from "../../../stdlib/runtime/trap.js";
import type { Untyped } from "../../support/motoko.js";
import type { Domain } from "./domains.js";
import { MODULES, type Kind, type Member } from "./signatures.js";

/** Gives a whole number below `limit`. */
export type Random = (limit: number) => number;

export function seeded(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return (limit) => uniformInt(generator, 0, limit - 1);
}

export type Library = Record<string, Untyped>;

export async function loadLibrary(load: (module: string) => Promise<Untyped>): Promise<Library> {
  const library: Library = {};
  for (const module of MODULES) library[module] = await load(module);
  return library;
}

export function loadBuiltIns(): Promise<Library> {
  return loadLibrary((module) => import(/* @vite-ignore */ `../../../stdlib/core/${module}.ts`));
}

type Container = Extract<Kind, { is: "container" }>;
type Callback = Extract<Kind, { is: "function" }>;

/** A value that later steps use again: a container, or a function that a member returned. */
export interface Kept {
  kind: Container | Callback;
  value: unknown;
}

const KEPT_OF_A_KIND = 3;
const ENDLESS = new Set(["infinite", "unfold"]);

export class World {
  readonly library: Library;
  readonly domain: Domain;
  /** Roughly the size of new containers. */
  readonly scale: number;
  random: Random;
  kept: Kept[] = [];
  trace: string[] = [];
  /** Whether calls of callbacks are written down. */
  hearsCallbacks = true;

  constructor(library: Library, domain: Domain, scale: number, seed: number) {
    this.library = library;
    this.domain = domain;
    this.scale = scale;
    this.random = seeded(seed);
  }

  call(member: Member): void {
    const { module, name, parameters, result } = member;
    const values = parameters.map((kind) => this.make(kind, this.random));
    const labels = parameters.map((kind, index) =>
      kind.is === "function" || kind.is === "container" ? "…" : show(values[index]),
    );
    this.trace.push(`${module}.${name}(${labels.join(", ")})`);
    const hasTrapped = this.attempt(() => {
      const returned = this.library[module][name](...values);
      const bounded = ENDLESS.has(name) ? this.library.Iter.take(returned, 20n) : returned;
      return this.describe(result, bounded, true);
    });
    // A trap ends a program, so what a half-done write left behind is never seen.
    if (hasTrapped && name === "append") this.kept = [];
  }

  /** Asks a kept iterator or reader for a few items, or looks at a kept collection, a large one less often. */
  revisit(): void {
    if (this.kept.length === 0) return;
    const { kind, value } = this.kept[this.random(this.kept.length)];
    if (kind.is === "container" && kind.module !== "Iter") {
      if (this.random(this.scale) < 20) this.trace.push(this.describe(kind, value, false));
      return;
    }
    const [next, result]: [() => unknown, Kind] =
      kind.is === "function"
        ? [value as () => unknown, kind.result]
        : [(value as Iter<unknown>).next, { is: "option", payload: kind.element }];
    for (let left = 1 + this.random(4); left > 0; left--) {
      if (this.attempt(() => this.describe(result, next(), false))) break;
    }
  }

  /** Writes down what `action` gives, or its trap, and tells whether it trapped. */
  private attempt(action: () => string): boolean {
    try {
      this.trace.push(`= ${action()}`);
      return false;
    } catch (error) {
      if (!(error instanceof Trap)) throw error;
      this.trace.push(`trap: ${error.message}`);
      this.kept = this.kept.filter(({ kind }) => kind.is === "container" && kind.module !== "Iter");
      return true;
    }
  }

  private keep(kind: Container | Callback, value: unknown): void {
    const rivals = this.keptLike(kind);
    if (rivals.length >= KEPT_OF_A_KIND) {
      const dropped = rivals[this.random(rivals.length)];
      this.kept = this.kept.filter((entry) => entry !== dropped);
    }
    this.kept = [...this.kept, { kind, value }];
  }

  private keptLike(kind: Kind): Kept[] {
    return this.kept.filter((entry) => nameOf(entry.kind) === nameOf(kind));
  }

  private make(kind: Kind, random: Random): unknown {
    switch (kind.is) {
      case "item":
        return this.domain.item(random(3 * this.scale));
      case "Nat":
        return BigInt(random(random(2) === 0 ? 4 : this.scale + 2));
      case "Int":
        return BigInt(random(2 * this.scale + 5) - this.scale - 2);
      case "Nat8":
        return random(256);
      case "Bool":
        return random(4) > 0;
      case "Text":
        return ["", "x", "yz"][random(3)];
      case "option":
        return random(4) === 0 ? null : some(this.make(kind.payload, random));
      case "tuple":
        return kind.parts.length === 0 ? undefined : kind.parts.map((part) => this.make(part, random));
      case "Result":
        return random(2 * this.scale) === 0
          ? { tag: "err", value: this.make(kind.err, random) }
          : { tag: "ok", value: this.make(kind.ok, random) };
      case "function":
        return this.makeCallback(kind);
      case "container":
        return random === this.random
          ? this.pickContainer(kind)
          : this.makeContainer(kind, random(4), random);
      default:
        throw new Error(`No member takes a ${kind.is}`);
    }
  }

  private pickContainer(kind: Container): unknown {
    const candidates = this.keptLike(kind);
    const isNested = kind.element.is === "container";
    if (!isNested && candidates.length > 0 && this.random(kind.module === "Iter" ? 2 : 50) > 0) {
      return candidates[this.random(candidates.length)].value;
    }
    const value = this.makeContainer(kind, this.random(isNested ? 4 : 2 * this.scale), this.random);
    if (!isNested) this.keep(kind, value);
    return value;
  }

  private makeContainer({ module, element }: Container, length: number, random: Random): unknown {
    const items = Array.from({ length }, () => this.make(element, random));
    if (element.is === "item" && random(3) === 0) items.sort((x, y) => this.sign(x, y));
    if (module.endsWith("Array")) return items;
    const { next } = valuesOf(items);
    if (module === "Iter") return { next: () => (this.trace.push("next"), next()) };
    return this.library[module].fromIter(
      { next },
      element.is === "container" ? () => GREATER : this.domain.compare,
    );
  }

  private sign(x: unknown, y: unknown): number {
    return ["less", "equal", "greater"].indexOf(this.domain.compare(x as never, y as never).tag) - 1;
  }

  /** A callback's result depends only on its arguments. */
  private makeCallback({ parameters, result }: Callback): unknown {
    const { compare, isNatural } = this.domain;
    if (result.is === "Order" && isNatural) return compare;
    const salt = this.random(1000);
    const isEquality = result.is === "Bool" && parameters.length === 2 && salt % 2 === 0;
    return (...values: never[]) => {
      const shown = values.map(show).join(", ");
      if (this.hearsCallbacks) this.trace.push(`callback(${shown})`);
      if (result.is === "Order") return compare(values[0], values[1]);
      if (isEquality) return this.sign(values[0], values[1]) === 0;
      return this.make(
        result,
        seeded([...shown].reduce((hash, char) => (hash * 31 + char.codePointAt(0)!) | 0, salt)),
      );
    };
  }

  private describe(kind: Kind, value: unknown, keeps: boolean): string {
    switch (kind.is) {
      case "option":
        return value === null ? "none" : `?${this.describe(kind.payload, unwrap(value), keeps)}`;
      case "tuple":
        return `(${kind.parts.map((part, index) => this.describe(part, (value as unknown[])[index], keeps)).join(", ")})`;
      case "Result": {
        const outcome = value as { tag: "ok" | "err"; value: unknown };
        return `#${outcome.tag} ${this.describe(kind[outcome.tag], outcome.value, keeps)}`;
      }
      case "function":
        this.keep(kind, value);
        return "function";
      case "container":
        if (keeps) this.keep(kind, value);
        return kind.module === "Iter" ? "iterator" : this.describeItems(kind, value);
      default:
        return show(value);
    }
  }

  private describeItems({ module, element }: Container, value: unknown): string {
    // Programs can see how a pure/Queue is divided.
    if (module === "pure/Queue") return show(value);
    const { entries, values, size } = this.library[module];
    const iter = (entries ?? values)(value, this.domain.compare);
    const shown = [];
    for (let item = iter.next(); item !== null; item = iter.next())
      shown.push(this.describe(element, unwrap(item), false));
    return `${size(value)} in [${shown.join(", ")}]`;
  }
}

const names = new WeakMap<Kind, string>();

function nameOf(kind: Kind): string {
  if (!names.has(kind)) names.set(kind, JSON.stringify(kind));
  return names.get(kind)!;
}

function show(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Nested) return `${"?".repeat(value.depth)}null`;
  if (typeof value !== "object" || value === null) return String(value);
  return `{${Object.values(value)
    .filter((part) => part !== undefined)
    .map(show)
    .join(" ")}}`;
}

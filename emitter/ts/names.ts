// Spells every name. One keeps its preferred spelling unless that would hide something its scope uses.
import { isReserved } from "./spelling.js";
import type * as Ts from "./tree.js";
import { forEachChild, forEachInSignature, namesDeclaredBy } from "./walk.js";

interface Scope {
  readonly declared: Set<Ts.Name>;
  /** What it and the scopes inside it take from outside. */
  readonly free: Set<Ts.Name>;
  readonly children: Scope[];
}

const RANKS: readonly Ts.Name["rank"][] = ["global", "exported", "source", "invented"];

export function chooseNames(module: Ts.Module): void {
  const collector = new ScopeCollector();
  spellScope(collector.collect(module), collector.unwelcome);
}

class ScopeCollector {
  /** For an invented name, the spellings that would force an inner name of the source to change. */
  readonly unwelcome = new Map<Ts.Name, Set<string>>();
  #scope = createScope();

  collect(module: Ts.Module): Scope {
    module.statements.forEach(this.#visit);
    for (const name of this.#scope.declared) this.#scope.free.delete(name);
    return this.#scope;
  }

  readonly #visit = (node: Ts.AnyNode): void => {
    switch (node.kind) {
      case "name":
      case "typeReference":
        this.#scope.free.add(node.name);
        break;
      case "nameTarget":
        return this.#declare([node.name]);
      case "importNamespace":
      case "importMembers":
        return this.#declare(namesDeclaredBy(node));
      case "function":
        this.#declare([node.name]);
        return this.#visitCallable(node, node.body);
      case "arrow":
      case "accessor":
        return this.#visitCallable(node, node.body);
      case "functionType":
        return this.#visitCallable(node);
      case "typeAlias":
        this.#declare([node.name]);
        return this.#nest(typeParameterNames(node), () => forEachChild(node, this.#visit));
      case "handler":
        return this.#nest(node.name ? [node.name] : [], () => node.body.statements.forEach(this.#visit));
      case "for":
        return this.#nest([node.counter], () => forEachChild(node, this.#visit));
      case "forOf":
      case "block":
        return this.#nest([], () => forEachChild(node, this.#visit));
    }
    forEachChild(node, this.#visit);
  };

  #visitCallable(signature: Ts.Signature, body?: Ts.Block): void {
    this.#nest(typeParameterNames(signature), () => {
      forEachInSignature(signature, this.#visit);
      body?.statements.forEach(this.#visit);
    });
  }

  #declare(names: readonly Ts.Name[]): void {
    for (const name of names) this.#scope.declared.add(name);
  }

  #nest(names: readonly Ts.Name[], visitInside: () => void): void {
    const outer = this.#scope;
    const inner = (this.#scope = createScope());
    this.#declare(names);
    visitInside();
    this.#scope = outer;
    outer.children.push(inner);
    for (const name of inner.declared) inner.free.delete(name);
    const written = [...inner.declared].filter((name) => name.rank === "source");
    for (const name of inner.free) {
      outer.free.add(name);
      if (name.rank !== "invented" || written.length === 0) continue;
      const spellings = this.unwelcome.get(name) ?? new Set();
      for (const rival of written)
        if (rival.preferred.includes(name.preferred)) spellings.add(rival.preferred);
      this.unwelcome.set(name, spellings);
    }
  }
}

function createScope(): Scope {
  return { declared: new Set(), free: new Set(), children: [] };
}

function typeParameterNames(owner: Pick<Ts.Signature, "typeParameters">): Ts.Name[] {
  return owner.typeParameters.map((parameter) => parameter.name);
}

function spellScope(scope: Scope, unwelcome: ReadonlyMap<Ts.Name, ReadonlySet<string>>): void {
  if (scope.declared.size > 0) {
    const spellings = new Spellings(unwelcome);
    for (const name of scope.free) spellings.take(name, name.text);
    for (const rank of RANKS) {
      const names = [...scope.declared]
        .filter((name) => name.rank === rank)
        .sort((left, right) => (left.nesting ?? 0) - (right.nesting ?? 0));
      const displaced = names.filter((name) => !spellings.offer(name, name.preferred));
      for (const name of displaced) spellings.improvise(name);
    }
  }
  for (const child of scope.children) spellScope(child, unwelcome);
}

/** The spellings in use in one scope. Values and types do not compete. */
class Spellings {
  readonly #values = new Set<string>();
  readonly #types = new Set<string>();
  readonly #exportedTypes = new Set<string>();
  readonly #lastNumbers = new Map<string, number>();
  readonly #unwelcome: ReadonlyMap<Ts.Name, ReadonlySet<string>>;

  constructor(unwelcome: ReadonlyMap<Ts.Name, ReadonlySet<string>>) {
    this.#unwelcome = unwelcome;
  }

  take({ meaning, rank }: Ts.Name, text: string): void {
    if (meaning !== "type") this.#values.add(text);
    if (meaning === "type" || meaning === "both") this.#types.add(text);
    if (meaning === "type" && rank === "exported") this.#exportedTypes.add(text);
  }

  /** Gives `name` the spelling if it is free. */
  offer(name: Ts.Name, text: string): boolean {
    if (isReserved(text, name.meaning !== "value") || this.#unwelcome.get(name)?.has(text)) return false;
    if (name.meaning !== "type" && this.#values.has(text)) return false;
    if (
      name.meaning !== "value" &&
      (name.meaning === "namespace" ? this.#exportedTypes : this.#types).has(text)
    )
      return false;
    this.take(name, text);
    name.text = text;
    return true;
  }

  improvise(name: Ts.Name): void {
    const { preferred, fallback } = name;
    if (fallback !== undefined && this.offer(name, fallback)) return;
    if (isReserved(preferred, name.meaning !== "value") && this.offer(name, `${preferred}_`)) return;
    const stem = /\d$/.test(preferred) ? `${preferred}_` : preferred;
    let number = this.#lastNumbers.get(stem) ?? 1;
    do number++;
    while (!this.offer(name, `${stem}${number}`));
    this.#lastNumbers.set(stem, number);
  }
}

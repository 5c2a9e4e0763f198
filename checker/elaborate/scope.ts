import type { Span } from "../../parser/source.js";
import { promote } from "../expand.js";
import type { Binding } from "../tree.js";
import { INVALID, type Type, type TypeDefinition } from "../types.js";

/** A block's declaration of variables, whose types are worked out when first needed. */
export interface Origin {
  readonly start: number;
  /** `object`: bound to an object literal. `path`: to a name, a field or an annotated value. */
  readonly form: "object" | "path" | "function" | "other";
  /** For the form `path` without an annotation, the name that it starts from. */
  readonly root?: string;
  /** True while `settle` runs, so a request for the type is then circular. */
  readonly isSettling: boolean;
  /** Gives each of its variables a type. */
  settle(): void;
}

export class Variable implements Binding {
  readonly name: string;
  readonly span: Span;
  readonly mutable: boolean;
  readonly scope: Scope;
  uses = 0;
  imported: Binding["imported"] = undefined;
  origin: Origin | undefined = undefined;
  #type: Type | undefined;

  constructor(name: string, span: Span, mutable: boolean, scope: Scope) {
    this.name = name;
    this.span = span;
    this.mutable = mutable;
    this.scope = scope;
  }

  get hasType(): boolean {
    return this.#type !== undefined;
  }

  get type(): Type {
    if (this.#type === undefined) this.origin?.settle();
    return this.#type ?? INVALID;
  }

  set type(type: Type) {
    if (this.#type === undefined) this.scope.noteTyped(this);
    this.#type = type;
  }
}

/** What a type's name stands for. A pattern's `type T` is looked up on first use. */
export type TypeEntry = TypeDefinition | Type | (() => TypeDefinition | Type);

export class Scope {
  readonly parent: Scope | undefined;
  /** Where its block begins, if it is a block's. */
  readonly start: number;
  readonly values = new Map<string, Variable>();
  /** For the members of an object literal that a declaration names, that name. */
  owner: Variable | undefined = undefined;
  /** Types that count where the scope declares none of the same name. */
  inherited: ReadonlyMap<string, TypeDefinition> | undefined = undefined;
  #types: Map<string, TypeEntry> | undefined;
  #modules: Variable[] | undefined;
  #unclassified: Variable[] = [];

  constructor(parent?: Scope, start = Infinity) {
    this.parent = parent;
    this.start = start;
  }

  get types(): Map<string, TypeEntry> {
    return (this.#types ??= new Map());
  }

  findValue(name: string): Variable | undefined {
    return this.values.get(name) ?? this.parent?.findValue(name);
  }

  findType(name: string): TypeEntry | undefined {
    return this.#types?.get(name) ?? this.inherited?.get(name) ?? this.parent?.findType(name);
  }

  *valueNames(): Iterable<string> {
    yield* this.values.keys();
    if (this.parent) yield* this.parent.valueNames();
  }

  *typeNames(): Iterable<string> {
    yield* this.types.keys();
    if (this.parent) yield* this.parent.typeNames();
  }

  noteTyped(variable: Variable): void {
    if (this.#modules) this.#unclassified.push(variable);
  }

  /** The modules that can be named here, innermost first. */
  visibleModules(): Variable[] {
    const outer = this.parent?.visibleModules() ?? [];
    if (this.values.size === 0) return outer;
    return [...this.#ownModules(), ...outer.filter((module) => !this.values.has(module.name))];
  }

  /** Asks no variable for a type that would need its initialiser checked. */
  #ownModules(): readonly Variable[] {
    if (this.#modules === undefined) {
      this.#modules = [];
      const variables = [...this.values.values()];
      this.#unclassified = variables.filter((variable) => variable.hasType);
      for (const variable of variables) if (mayBeModule(variable)) variable.origin?.settle();
    }
    for (const variable of this.#unclassified.splice(0)) if (isModule(variable)) this.#modules.push(variable);
    return this.#modules;
  }
}

/** Whether a variable whose type is still open could be a module, and can be typed without checking any code. */
function mayBeModule({ origin, scope, hasType }: Variable, seen = 0): boolean {
  if (hasType || !origin || origin.isSettling) return false;
  if (origin.root === undefined) return origin.form === "object" || origin.form === "path";
  const root = scope.findValue(origin.root);
  return (
    root !== undefined &&
    seen < scope.values.size &&
    (root.hasType || mayBeModule(root, seen + 1)) &&
    isModule(root)
  );
}

function isModule({ type, mutable }: Variable): boolean {
  const structure = promote(type);
  return structure.kind === "object" && structure.sort === "module" && !mutable;
}

import { componentsOf, expand, looksSame, normalize } from "../../checker/expand.js";
import type { CheckedModule } from "../../checker/tree.js";
import type * as Motoko from "../../checker/types.js";
import type { Context } from "../context.js";
import { namespaceNameOf, RUNTIME } from "../imports.js";
import { createName, GLOBALS, keywordType, nameTarget, typeReference } from "../ts/build.js";
import { isReserved, quote, uncapitalize } from "../ts/spelling.js";
import type * as Ts from "../ts/tree.js";
import {
  definitionNamesOf,
  exportedDefinitionsOf,
  isShorthand,
  renames,
  modulesReachedFrom,
  qualifiedNameOf,
} from "./definitions.js";
import { canBeNull, scalarOf } from "./representation.js";

const NULL = keywordType("null");
const UNKNOWN = keywordType("unknown");
const NEVER = keywordType("never");

type MemberComments = Map<string, Ts.Commented>;

/** Turns Motoko types into TypeScript types, and the module's definitions into aliases. */
export class TypeTranslator {
  readonly #context: Context;
  readonly #definitionNames = new Map<Motoko.TypeDefinition, Ts.Name>();
  readonly #undeclared: Set<Motoko.TypeDefinition>;
  readonly #parameterNames = new Map<Motoko.TypeParameter, Ts.Name>();
  readonly #abbreviations = new Map<string, Ts.Name>();
  readonly exports: Ts.Export[] = [];
  /** Set while a synonym is itself being defined. */
  #isDefiningSynonym = false;
  #reached: CheckedModule[] | undefined;
  /** The comments inside the definition being translated that have found no member yet. */
  #comments: MemberComments | undefined;

  constructor(context: Context) {
    this.#context = context;
    this.#undeclared = new Set(context.typed ? context.module.definitions : []);
    if (!context.typed) return;
    const exported = exportedDefinitionsOf(context.module);
    for (const [definition, key] of definitionNamesOf(context.module)) {
      const name = createName(key, {
        meaning: "type",
        rank: exported.has(definition) ? "exported" : "source",
      });
      this.#definitionNames.set(definition, name);
      if (exported.has(definition)) this.exports.push({ key, name });
    }
  }

  /** The alias for a definition of this module, the first time it is asked for. */
  declare(definition: Motoko.TypeDefinition, comments: MemberComments = new Map()): Ts.Statement | undefined {
    const name = this.#definitionNames.get(definition);
    if (name === undefined || !this.#undeclared.delete(definition)) return undefined;
    return this.withParameters(definition.parameters, (typeParameters) => {
      this.#comments = comments;
      this.#isDefiningSynonym = definition.body.kind === "named";
      const type = isOptionOfItself(definition)
        ? union([this.#runtimeType("Nested"), NULL])
        : this.translate(withoutCycles(definition.body, definition));
      this.#comments = undefined;
      this.#isDefiningSynonym = false;
      const leading = [...comments.values()].flatMap(({ leading = [], trailing = [] }) => [
        ...leading,
        ...trailing,
      ]);
      return { kind: "typeAlias", name, typeParameters, type, leading };
    });
  }

  /** For definitions that stand in code that was left out, or in another canister. */
  declareRemaining(): Ts.Statement[] {
    const aliases: Ts.Statement[] = [];
    // Declaring one can add others, which the loop then reaches.
    for (const definition of this.#undeclared) aliases.push(...[this.declare(definition) ?? []].flat());
    return aliases;
  }

  /** Brings type parameters into scope while `inside` runs. */
  withParameters<Result>(
    parameters: readonly Motoko.TypeParameter[],
    inside: (declared: Ts.TypeParameter[]) => Result,
  ): Result {
    if (!this.#context.typed) return inside([]);
    const names = this.#parameterNames;
    const outer = parameters.map((parameter) => names.get(parameter));
    const fresh = parameters.map(({ name }) => createName(name, { meaning: "type", rank: "source" }));
    parameters.forEach((parameter, index) => names.set(parameter, fresh[index]));
    const result = inside(
      parameters.map(({ bound }, index) => ({
        name: fresh[index],
        bound: normalize(bound).kind === "any" ? undefined : this.translate(bound),
      })),
    );
    outer.forEach((name, index) =>
      name ? names.set(parameters[index], name) : names.delete(parameters[index]),
    );
    return result;
  }

  translate(type: Motoko.Type): Ts.Type {
    switch (type.kind) {
      case "primitive":
        return this.#primitive(type.name);
      case "any":
      case "invalid":
        return UNKNOWN;
      case "none":
        return NEVER;
      case "parameter": {
        const name = this.#parameterNames.get(type);
        return name ? typeReference(name) : this.translate(type.bound);
      }
      case "named":
        return this.#named(type);
      case "opaque":
        return this.#opaque(type);
      case "object":
        return type.fields.size === 0 ? keywordType("object") : this.#object(type);
      case "variant":
        return type.tags.size === 0 ? NEVER : this.#variant(type);
      case "array":
        return { kind: "arrayType", mutable: type.mutable, element: this.translate(type.element) };
      case "option": {
        const payload = this.translate(type.payload);
        return canBeNull(type.payload) ? this.#runtimeType("Option", payload) : union([payload, NULL]);
      }
      case "tuple": {
        if (type.items.length === 0) return keywordType("void");
        const labels = type.names?.filter((name) => name !== undefined);
        const items = type.items.map((item) => this.translate(item));
        const isLabelled =
          labels?.length === items.length && labels.every((label) => !isReserved(label, false));
        return { kind: "tupleType", items, labels: isLabelled ? labels : undefined };
      }
      case "function":
        return this.#function(type);
      case "async": {
        const result = typeReference(GLOBALS.Promise, this.translate(type.result));
        return type.delayed ? { kind: "functionType", typeParameters: [], parameters: [], result } : result;
      }
      case "weak":
        return this.#runtimeType("Weak", this.translate(type.target));
    }
  }

  #runtimeType(name: string, ...operands: Ts.Type[]): Ts.Type {
    return typeReference(this.#context.imports.member(RUNTIME, name), ...operands);
  }

  #primitive(name: Motoko.PrimitiveName): Ts.Type {
    const scalar = scalarOf(name);
    if (scalar) return keywordType(scalar);
    if (name === "Null") return NULL;
    if (name === "Blob") return typeReference(GLOBALS.Uint8Array);
    // A library module of the type's name would clash with the runtime's type, and has the type itself.
    for (const { module, pattern } of this.#context.module.imports) {
      if (pattern.kind !== "bind" || pattern.binding.name !== name || module.type.kind !== "object") continue;
      const definition = module.type.types.get(name);
      const body = definition && normalize(definition.body);
      if (definition && body?.kind === "primitive" && body.name === name)
        return this.#abbreviated(name, this.#imported(definition, name, []));
    }
    return this.#runtimeType(name === "Error" ? "MotokoError" : name);
  }

  /** Declares `type Principal = Principal.Principal` once, unless the module has its own type of that name. */
  #abbreviated(text: string, type: Ts.Type): Ts.Type {
    const { module, hoisted } = this.#context;
    const isQualified = type.kind === "typeReference" && type.member !== undefined;
    if (!isQualified || module.definitions.some(({ name }) => name === text)) return type;
    let name = this.#abbreviations.get(text);
    if (name === undefined) {
      this.#abbreviations.set(text, (name = createName(text, { meaning: "type" })));
      hoisted.push({ kind: "typeAlias", name, typeParameters: [], type, leading: ["blank"] });
    }
    return typeReference(name);
  }

  #named(type: Motoko.NamedType, seeksSynonym = true): Ts.Type {
    const { definition } = type;
    const operands = (): Ts.Type[] => type.arguments.map((argument) => this.translate(argument));
    const local = this.#definitionNames.get(definition);
    if (local) return typeReference(local, ...operands());
    const synonym = seeksSynonym && this.#synonymOf(definition);
    if (synonym) return this.#named({ ...type, definition: synonym }, false);
    const structure = normalize(type);
    const isBuiltin = definition.module.builtin !== undefined;
    if (structure.kind === "primitive" && (isBuiltin || structure.name === definition.name)) {
      return this.#primitive(structure.name);
    }
    if (isShorthand(definition)) return this.translate(expand(type));
    const owner = isBuiltin
      ? undefined
      : this.#modules().find(({ identity }) => identity === definition.module);
    if (!isBuiltin && owner === undefined) return typeReference(this.#adopt(definition), ...operands());
    const key = (owner && definitionNamesOf(owner).get(definition)) ?? qualifiedNameOf(definition);
    return this.#imported(definition, key, operands());
  }

  /**
   * Inference finds types under the names they were first given, which this file may not know.
   * It then uses its own alias, or that of a module it imports.
   */
  #synonymOf(definition: Motoko.TypeDefinition): Motoko.TypeDefinition | undefined {
    const { definitions, imports } = this.#context.module;
    const isSynonym = (candidate: Motoko.TypeDefinition): boolean => renames(candidate, definition);
    const own = this.#isDefiningSynonym ? undefined : definitions.find(isSynonym);
    if (own || imports.some(({ module }) => module.identity === definition.module)) return own;
    return imports
      .map(({ module: { type } }) => (type.kind === "object" ? type.types.get(definition.name) : undefined))
      .find((candidate) => candidate && isSynonym(candidate));
  }

  /** A type from a `canister:` import is declared again here, so that the canister's code is not needed. */
  #adopt(definition: Motoko.TypeDefinition): Ts.Name {
    const name = createName(definition.name, { meaning: "type" });
    this.#definitionNames.set(definition, name);
    this.#undeclared.add(definition);
    return name;
  }

  #imported({ module }: Motoko.TypeDefinition, key: string, operands: Ts.Type[]): Ts.Type {
    const { imports } = this.#context;
    const specifier = imports.specifierOf(module);
    const member = imports.existingMember(specifier, key);
    if (member) return typeReference(member, ...operands);
    const name = imports.namespace(specifier, namespaceNameOf(module), "invented");
    return { kind: "typeReference", name, member: key, arguments: operands };
  }

  /** Reached only when inference has expanded a collection's alias: finds the alias again. */
  #opaque(type: Motoko.OpaqueType): Ts.Type {
    const definition = this.#modules()
      .flatMap((module) => (module.identity.builtin === undefined ? [] : module.definitions))
      .find(({ body }) => body.kind === "opaque" && body.name === type.name);
    if (definition === undefined) return UNKNOWN;
    const found = new Map<Motoko.Type, Motoko.Type>();
    function match(pattern: Motoko.Type, actual: Motoko.Type): void {
      found.set(pattern, actual);
      componentsOf(pattern).forEach((part, index) => match(part, componentsOf(actual)[index] ?? actual));
    }
    match(definition.body, type);
    const operands = definition.parameters.map((parameter) => found.get(parameter) ?? parameter);
    return this.#named({ kind: "named", definition, arguments: operands });
  }

  #modules(): CheckedModule[] {
    return (this.#reached ??= modulesReachedFrom(this.#context.module));
  }

  #object({ fields }: Motoko.ObjectType): Ts.Type {
    const members = [...fields].map(([name, { mutable, type }]) => ({
      ...this.#takeComments(name),
      key: this.#context.key(name),
      mutable,
      type: this.translate(type),
    }));
    return { kind: "objectType", members };
  }

  #variant({ tags }: Motoko.VariantType): Ts.Type {
    const members = [...tags].map(([name, { bare, type }]) => {
      const comments = tags.size > 1 ? this.#takeComments(name) : undefined;
      const fields = [{ key: "tag", mutable: false, type: keywordType(quote(name)) }];
      if (!bare) fields.push({ key: "value", mutable: false, type: this.translate(type) });
      return { ...comments, type: { kind: "objectType", members: fields } satisfies Ts.Type };
    });
    return members.length === 1 ? members[0].type : { kind: "unionType", members };
  }

  #takeComments(member: string): Ts.Commented | undefined {
    const comments = this.#comments?.get(member);
    this.#comments?.delete(member);
    return comments;
  }

  #function(type: Motoko.FunctionType): Ts.Type {
    return this.withParameters(type.typeParameters, (typeParameters) => {
      const parameters = inventParameterNames(type.parameters).map((name, index) => ({
        target: nameTarget(createName(name)),
        type: this.translate(type.parameters[index].type),
      }));
      return { kind: "functionType", typeParameters, parameters, result: this.translate(type.result) };
    });
  }
}

function union(types: readonly Ts.Type[]): Ts.Type {
  return { kind: "unionType", members: types.map((type) => ({ type })) };
}

/** TypeScript's function types must name their parameters. */
export function inventParameterNames(parameters: readonly Motoko.Parameter[]): string[] {
  const names = parameters.map(({ name, type }) => {
    if (name !== undefined && name !== "_") return name;
    if (type.kind === "named") return uncapitalize(type.definition.name);
    return type.kind === "parameter" ? uncapitalize(type.name) : "value";
  });
  if (new Set(names).size === names.length) return names;
  return names.map((_, index) => String.fromCharCode("a".charCodeAt(0) + (index % 26)));
}

/** `type T = ?T` has no values but `null` under any number of question marks. */
function isOptionOfItself(definition: Motoko.TypeDefinition): boolean {
  const reaches = (type: Motoko.Type, seen: readonly Motoko.Type[]): boolean => {
    if (type.kind === "option") return reaches(type.payload, seen);
    if (type.kind !== "named" || seen.some((earlier) => looksSame(earlier, type))) return false;
    return type.definition === definition || reaches(expand(type), [...seen, type]);
  };
  return reaches(definition.body, []);
}

/**
 * TypeScript resolves an alias's type arguments at once, and so finds `type Tree = List<Tree>` circular.
 * Expanding `List` moves the mention into a tuple or an object, where it can wait.
 */
function withoutCycles(type: Motoko.Type, definition: Motoko.TypeDefinition): Motoko.Type {
  if (type.kind === "option") return { kind: "option", payload: withoutCycles(type.payload, definition) };
  if (type.kind !== "named" || normalize(type).kind === "opaque") return type;
  const seen = new Set<Motoko.TypeDefinition>();
  const reaches = (inner: Motoko.Type): boolean => {
    if (inner.kind === "option") return reaches(inner.payload);
    if (inner.kind !== "named") return false;
    if (inner.definition === definition || inner.arguments.some(reaches)) return true;
    return !seen.has(inner.definition) && seen.add(inner.definition) && reaches(inner.definition.body);
  };
  return type.arguments.some(reaches) ? withoutCycles(expand(type), definition) : type;
}

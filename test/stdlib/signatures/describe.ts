// Prints a module's members in a form that holds all that a program can tell and nothing else: aliases
// are expanded, type parameters numbered, and of the parameter names only `self` and implicit ones kept.
import { applied, expand, looksSame } from "../../../checker/expand.js";
import type {
  Field,
  FunctionType,
  NamedType,
  ObjectType,
  Type,
  TypeDefinition,
  TypeParameter,
} from "../../../checker/types.js";

/** The name to print for a definition whose layout is not to be compared. */
export type OpaqueNames = (definition: TypeDefinition) => string | undefined;

interface Context {
  readonly opaqueNames: OpaqueNames;
  readonly parameters: readonly TypeParameter[];
  /** The aliases being expanded, each with the depth at which it began. */
  readonly open: readonly { type: NamedType; depth: number }[];
  readonly depth: number;
}

/** A line for each value and type, by its dotted path. Types' paths start with `type `. */
export function describeMembers(
  module: ObjectType,
  opaqueNames: OpaqueNames,
  prefix = "",
): Map<string, string> {
  const context: Context = { opaqueNames, parameters: [], open: [], depth: 0 };
  const members = new Map<string, string>();
  for (const [name, definition] of module.types) {
    const inner = { ...context, parameters: definition.parameters };
    const body = describe(applied(definition, definition.parameters), inner);
    members.set(`type ${prefix}${name}`, `${describeBounds(definition.parameters, inner)} = ${body}`);
  }
  for (const [name, field] of module.fields) {
    if (field.type.kind === "object" && field.type.sort === "module") {
      describeMembers(field.type, opaqueNames, `${prefix}${name}.`).forEach((line, path) =>
        members.set(path, line),
      );
    } else {
      members.set(prefix + name, describeField(field, context));
    }
  }
  return members;
}

export const DEPRECATED = "deprecated ";

function describeField({ deprecation, mutable, type }: Field, context: Context): string {
  // A deprecation that starts with a warning's code concerns only those who turn that warning on.
  const isDeprecated = deprecation !== undefined && !/^\s*M\d{4}/.test(deprecation);
  return (isDeprecated ? DEPRECATED : "") + (mutable ? "var " : "") + describe(type, context);
}

function describeBounds(parameters: readonly TypeParameter[], context: Context): string {
  return `<${parameters.map((each) => `${describe(each, context)} <: ${describe(each.bound, context)}`).join(", ")}>`;
}

function describeAll(types: readonly Type[], context: Context): string {
  return types.map((type) => describe(type, context)).join(", ");
}

function describeSorted<Member>(
  members: ReadonlyMap<string, Member>,
  print: (member: Member) => string,
): string {
  const lines = [...members].map(([name, member]) => `${name} : ${print(member)}`);
  return `{${lines.sort().join("; ")}}`;
}

function describeNamed(type: NamedType, context: Context): string {
  const opaqueName = context.opaqueNames(type.definition);
  if (opaqueName !== undefined) return `${opaqueName}<${describeAll(type.arguments, context)}>`;
  const enclosing = context.open.find((entry) => looksSame(entry.type, type));
  if (enclosing !== undefined) return `(as ${context.depth - enclosing.depth} levels out)`;
  return describe(expand(type), { ...context, open: [...context.open, { type, depth: context.depth }] });
}

function describeFunction(type: FunctionType, outer: Context): string {
  const scopes = type.scope === undefined ? [] : [type.scope];
  const context = { ...outer, parameters: [...outer.parameters, ...type.typeParameters, ...scopes] };
  const parameters = type.parameters.map(({ name, implicit, type }, index) => {
    const label =
      implicit !== undefined ? `implicit ${implicit} : ` : index === 0 && name === "self" ? "self : " : "";
    return label + describe(type, context);
  });
  const head = `${type.sort}${type.system ? " system" : ""} ${describeBounds(type.typeParameters, context)}`;
  return `${head}(${parameters.join(", ")}) -> ${type.resultArity}:${describe(type.result, context)}`;
}

function describe(type: Type, outer: Context): string {
  if (type.kind === "named") return describeNamed(type, outer);
  const context = { ...outer, depth: outer.depth + 1 };
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "any":
    case "none":
      return type.kind;
    case "invalid":
      throw new Error("the module has a type error");
    case "parameter":
      return `T${context.parameters.lastIndexOf(type)}`;
    case "opaque":
      return `unlisted opaque ${type.name}`;
    case "object":
      return type.sort + describeSorted(type.fields, (field) => describeField(field, context));
    case "variant":
      return `#${describeSorted(type.tags, (tag) => describe(tag.type, context))}`;
    case "array":
      return `[${type.mutable ? "var " : ""}${describe(type.element, context)}]`;
    case "option":
      return `?${describe(type.payload, context)}`;
    case "tuple":
      return `(${describeAll(type.items, context)})`;
    case "function":
      return describeFunction(type, context);
    case "async":
      return `async${type.delayed ? "*" : ""} ${describe(type.result, context)}`;
    case "weak":
      return `weak ${describe(type.target, context)}`;
  }
}

// The collections' signature files, reduced to what is needed to make arguments and describe results.
import { readFileSync } from "node:fs";
import type { Declaration, Pattern, Type } from "../../../parser/ast.js";
import { parse } from "../../../parser/index.js";
import { Source } from "../../../parser/source.js";

export const MUTABLE_COLLECTIONS = ["List", "Map", "Set", "Queue", "Stack", "PriorityQueue"];
export const OPAQUE_COLLECTIONS = [...MUTABLE_COLLECTIONS, "pure/Map", "pure/Set", "pure/RealTimeQueue"];
export const MODULES = ["Iter", "Array", "VarArray", "pure/List", "pure/Queue", ...OPAQUE_COLLECTIONS];

/** A type parameter is an `item`, whatever its name. */
export type Kind =
  | { is: "item" | "Nat" | "Int" | "Nat8" | "Bool" | "Text" | "Order" | "plain" }
  | { is: "option"; payload: Kind }
  | { is: "tuple"; parts: Kind[] }
  | { is: "Result"; ok: Kind; err: Kind }
  | { is: "function"; parameters: Kind[]; result: Kind }
  | { is: "container"; module: string; element: Kind };

export interface Member {
  module: string;
  name: string;
  parameters: Kind[];
  result: Kind;
}

const UNIT: Kind = { is: "tuple", parts: [] };
const SIMPLE = ["Nat", "Int", "Nat8", "Bool", "Text", "Order"] as const;

function kindOf(type: Type, module: string): Kind {
  const of = (inner: Type) => kindOf(inner, module);
  switch (type.kind) {
    case "option":
      return { is: "option", payload: of(type.payload) };
    case "array":
      return { is: "container", module: type.mutable ? "VarArray" : "Array", element: of(type.element) };
    case "tuple":
      if (type.items.length === 1) return of(type.items[0].type);
      return { is: "tuple", parts: type.items.map((item) => of(item.type)) };
    case "function": {
      const parameter = of(type.parameter);
      const parameters = parameter.is === "tuple" ? parameter.parts : [parameter];
      return { is: "function", parameters, result: of(type.result) };
    }
    case "path":
      return namedKind(
        type.path.map((name) => name.text),
        type.arguments.map(of),
        module,
      );
    default:
      return { is: "plain" };
  }
}

function namedKind(path: string[], parts: Kind[], module: string): Kind {
  const name = path.at(-1)!;
  if (name === "Result") return { is: "Result", ok: parts[0], err: parts[1] };
  if (parts.length === 0)
    return { is: SIMPLE.find((simple) => simple === name) ?? (name === "Blob" ? "plain" : "item") };
  const owner = path.length === 1 ? module : path.slice(1).join("/").replace("Pure", "pure");
  return { is: "container", module: owner, element: parts.length === 1 ? parts[0] : { is: "tuple", parts } };
}

function annotationsOf(pattern: Pattern): Type[] {
  if (pattern.kind === "annotated") return [pattern.type];
  if (pattern.kind === "parenthesized") return annotationsOf(pattern.pattern);
  return pattern.kind === "tuple" ? pattern.items.flatMap(annotationsOf) : [];
}

function memberOf(declaration: Declaration, module: string): Member[] {
  if (declaration.kind === "expression" && declaration.expression.kind === "function") {
    const { name, parameter, result } = declaration.expression;
    const parameters = annotationsOf(parameter).map((type) => kindOf(type, module));
    return [{ module, name: name!.text, parameters, result: result ? kindOf(result, module) : UNIT }];
  }
  if (declaration.kind !== "let" || declaration.pattern.kind !== "annotated") return [];
  const { pattern, type } = declaration.pattern;
  const kind = kindOf(type, module);
  if (pattern.kind !== "variable" || kind.is !== "function") return [];
  return [{ module, name: pattern.name.text, parameters: kind.parameters, result: kind.result }];
}

export function membersOf(module: string): Member[] {
  const text = readFileSync(new URL(`../../../stdlib/core/${module}.d.mo`, import.meta.url), "utf8");
  const [body] = parse(new Source(module, text), { signature: true }).program!.declarations;
  if (body.kind !== "expression" || body.expression.kind !== "object")
    throw new Error(`${module} is no module`);
  return body.expression.members.flatMap((member) => memberOf(member.declaration, module));
}

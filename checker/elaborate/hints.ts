// The likely fixes for common mistakes, many of them habits from other languages.
import { isUnit } from "../classify.js";
import { normalize, promote } from "../expand.js";
import { isSubtype } from "../subtype.js";
import { primitives, type StructuralType, type Type } from "../types.js";
import type { Context } from "./context.js";

function tableOf(rows: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(rows).flatMap(([names, advice]) =>
      names.split(" ").map((name) => [name, advice] as const),
    ),
  );
}

export const FOREIGN_VALUES = tableOf({
  "function fn def": "a function is declared with `func`",
  new: "a class is called like a function, without `new`",
  "this self": "inside an object or class, its members are used by their names alone",
  "undefined nil None none": "the absent value is `null`",
  "Some some": "a present option is written `?value`",
  "print println console": 'print with `Debug.print`, after `import Debug "mo:core/Debug";`',
});

export const FOREIGN_TYPES = tableOf({
  "String string str": "text has the type `Text`",
  "Boolean boolean": "did you mean `Bool`?",
  "Number number Integer": "the usual number types are `Nat`, `Int` and `Float`",
  "Double double": "did you mean `Float`?",
  "Void void Unit": "the type of no value is `()`",
  "Array Vec": "an array's type is written `[T]` or `[var T]`",
  "Option Optional": "an option's type is written `?T`",
});

const MAY_BE_NULL = "it may be null: use `switch` or `??`";

const countOf = (type: StructuralType): number => (type.kind === "tuple" ? type.items.length : 1);
const isNumber = (type: StructuralType): boolean =>
  type.kind === "primitive" && /^(Nat|Int|Float)/.test(type.name);

export function hintForMismatch(foundType: Type, expectedType: Type): string | undefined {
  const [found, expected] = [normalize(foundType), normalize(expectedType)];
  if (isUnit(expected) && found.kind !== "tuple") {
    return found.kind === "async"
      ? "`await` it, or drop it with `ignore`"
      : "drop an unwanted value with `ignore`; a function that returns one declares its type, as in `func f() : Nat`";
  }
  if (expected.kind === "option" && isSubtype(found, expected.payload))
    return "put `?` before it to make an option";
  if (found.kind === "option" && isSubtype(found.payload, expected)) return MAY_BE_NULL;
  if (found.kind === "async" && isSubtype(found.result, expected))
    return `\`await${found.delayed ? "*" : ""}\` it`;
  if (found.kind === "function" && found.parameters.length === 0 && isSubtype(found.result, expected))
    return "call it, with `()`";
  if (found.kind === "array" && expected.kind === "array" && found.mutable !== expected.mutable)
    return "mutable and immutable arrays are different types: convert one";
  if (expected.kind === "none" || expected === primitives.Null)
    return "a variable that starts as `[]` or `null` needs an annotation, as in `var items : [Nat] = []`";
  if (countOf(found) !== countOf(expected) && Math.max(countOf(found), countOf(expected)) > 1)
    return `count the arguments or items: ${countOf(expected)} needed, ${countOf(found)} given`;
  if (found === primitives.Int && expected === primitives.Nat) return "convert it with `Int.abs`";
  if (found.kind !== "primitive" || expected.kind !== "primitive") return undefined;
  if (isNumber(found) && isNumber(expected))
    return `numbers never convert by themselves: see the modules \`${found.name}\` and \`${expected.name}\``;
  if (expected === primitives.Text && found === primitives.Char) return "text goes between double quotes";
  if (expected === primitives.Text && (isNumber(found) || /^(Bool|Principal)$/.test(found.name)))
    return `convert it with \`${found.name}.toText\` or \`debug_show\``;
  if (expected === primitives.Bool && isNumber(found))
    return "a number is no condition: compare it, as in `n != 0`";
  return undefined;
}

/** For a value that is used as what it is not: as a record, an array or an operand. */
export function hintForWrapped(type: Type): string | undefined {
  const structure = promote(type);
  if (structure.kind === "option") return MAY_BE_NULL;
  return structure.kind === "async" ? `\`await${structure.delayed ? "*" : ""}\` it first` : undefined;
}

export function hintForFields(type: Type): string | undefined {
  const structure = promote(type);
  if (structure.kind !== "opaque") return hintForWrapped(type);
  const [library] = structure.name.split("/");
  return `the built-in ${structure.name} is opaque; \`--package ${library} FOLDER\` translates ${library}'s own source instead`;
}

export function hintForIndexing(type: Type): string | undefined {
  const structure = promote(type);
  if (structure.kind === "tuple") return "a tuple's items are `.0`, `.1` and so on";
  if (structure === primitives.Text) return "go through a text with `.chars()`";
  return structure.kind === "opaque" ? "use its module's `get`" : hintForWrapped(type);
}

/** The import that would give values of `type` the function `name`. */
export function hintForImport(type: Type, name: string, { file }: Context): string | undefined {
  const module = homeOf(promote(type));
  return module && file.options.hintForMissingImport?.(module, name);
}

/** The module of core that is about a type. */
function homeOf(type: StructuralType): string | undefined {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "array":
      return type.mutable ? "VarArray" : "Array";
    case "option":
      return "Option";
    case "opaque":
      return type.name.replace(/^core\//, "");
    case "object":
      return type.fields.has("next") ? "Iter" : undefined;
    case "variant":
      return type.tags.has("ok") ? "Result" : undefined;
    default:
      return undefined;
  }
}

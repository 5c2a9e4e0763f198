// Reading and writing fields, items and elements.
import type * as Syntax from "../../parser/ast.js";
import { promote } from "../expand.js";
import { suggestName } from "../near-names.js";
import type { BuiltinMethod, Expression } from "../tree.js";
import {
  functionOf,
  optionOf,
  primitives,
  recordOf,
  UNIT,
  type StructuralType,
  type Type,
} from "../types.js";
import type { Context } from "./context.js";
import { check, infer, type ExpressionSyntax } from "./expressions.js";
import { invalid } from "./file-state.js";
import { isForwardMember } from "./forward.js";
import { hintForFields, hintForIndexing } from "./hints.js";
import { foundNote } from "./mismatch.js";
import { hasBinaryOperator, hasUnaryOperator, rejectOperator } from "./operators.js";

const { Nat, Nat8, Char, Text, Blob } = primitives;

interface BuiltinReceiver {
  readonly name: "array" | "text" | "blob";
  readonly element: Type;
  readonly methods: readonly BuiltinMethod[];
}

const READERS: readonly BuiltinMethod[] = ["size", "get", "keys", "vals", "values"];
const ACCESSORS: readonly BuiltinMethod[] = [...READERS, "put"];

function builtinReceiverOf(type: StructuralType): BuiltinReceiver | undefined {
  if (type.kind === "array")
    return { name: "array", element: type.element, methods: type.mutable ? ACCESSORS : READERS };
  if (type === Text) return { name: "text", element: Char, methods: ["size", "chars"] };
  return type === Blob ? { name: "blob", element: Nat8, methods: READERS } : undefined;
}

function typeOfBuiltin(method: BuiltinMethod, element: Type): Type {
  if (method === "size") return functionOf([], Nat);
  if (method === "get") return { ...functionOf([Nat], element), resultArity: 1 };
  if (method === "put") return functionOf([Nat, element], UNIT);
  return functionOf([], recordOf({ next: functionOf([], optionOf(method === "keys" ? Nat : element)) }));
}

/** `target.name`, if the target's type has such a member. */
export function findMember(
  syntax: ExpressionSyntax<"dot">,
  target: Expression,
  context: Context,
): Expression | undefined {
  const { start, end } = syntax;
  const name = syntax.name.text;
  const structure = promote(target.type);
  if (structure.kind === "invalid") return invalid(syntax);
  if (structure.kind === "none") return target;
  if (structure.kind === "object") {
    const field = structure.fields.get(name);
    if (field && isForwardMember(field, context)) {
      const hint = "annotate the declaration that uses it";
      return context.file.reject(syntax, "M0071", `the type of \`${name}\` is not known yet at this point`, {
        hint,
      });
    }
    return field && { kind: "field", start, end, type: field.type, target, name, mutable: field.mutable };
  }
  const receiver = builtinReceiverOf(structure);
  const method = receiver?.methods.find((each) => each === name);
  if (!receiver || !method) return undefined;
  const type = typeOfBuiltin(method, receiver.element);
  return { kind: "builtinMethod", start, end, type, target, receiver: receiver.name, name: method };
}

export function elaborateDot(
  syntax: ExpressionSyntax<"dot">,
  target: Expression,
  context: Context,
): Expression {
  return findMember(syntax, target, context) ?? rejectMember(syntax, target, context);
}

export function rejectMember(
  syntax: ExpressionSyntax<"dot">,
  target: Expression,
  { file }: Context,
  advice?: string,
): Expression {
  const name = syntax.name.text;
  const structure = promote(target.type);
  const members =
    structure.kind === "object" ? [...structure.fields.keys()] : builtinReceiverOf(structure)?.methods;
  if (!members) {
    const message = advice
      ? `no function \`${name}\` in scope takes this value`
      : `this value has no fields, so it has no \`${name}\``;
    return file.reject(syntax, "M0070", message, {
      ...foundNote(target.type),
      hint: advice ?? hintForFields(target.type),
    });
  }
  const builtin = target.kind === "variable" ? target.binding.imported?.module.identity.builtin : undefined;
  const hint =
    (builtin && file.options.hintForUnknownMember?.(builtin, name)) ?? suggestMember(name, members);
  if (structure.kind === "object" && structure.sort === "module") {
    return file.reject(syntax.name, "M0072", `this module has no public member \`${name}\``, { hint });
  }
  return file.reject(syntax.name, "M0072", `this value has no field \`${name}\``, {
    ...foundNote(target.type),
    hint: hint ?? advice,
  });
}

function suggestMember(name: string, members: readonly string[]): string | undefined {
  const asksSize = /^(length|len|count)$/.test(name) && members.includes("size");
  return asksSize ? "did you mean `size()`?" : suggestName(name, members);
}

export function elaborateIndex(syntax: ExpressionSyntax<"index">, context: Context): Expression {
  const { start, end } = syntax;
  const target = infer(syntax.target, context);
  const index = check(syntax.index, Nat, context);
  const structure = promote(target.type);
  if (structure.kind === "array" || structure === Blob) {
    return {
      kind: "index",
      start,
      end,
      type: structure.kind === "array" ? structure.element : Nat8,
      target,
      index,
    };
  }
  if (structure.kind === "invalid" || structure.kind === "none") return target;
  return context.file.reject(target, "M0075", "only an array or a Blob can be indexed", {
    ...foundNote(target.type),
    hint: hintForIndexing(target.type),
  });
}

export function elaborateProjection(syntax: ExpressionSyntax<"projection">, context: Context): Expression {
  const { start, end, position } = syntax;
  const target = infer(syntax.target, context);
  const structure = promote(target.type);
  if (structure.kind === "invalid") return invalid(syntax);
  if (structure.kind !== "tuple")
    return context.file.reject(target, "M0067", "this is not a tuple", foundNote(target.type));
  if (position >= structure.items.length) {
    return context.file.reject(syntax, "M0066", `this tuple has no item ${position}`, foundNote(target.type));
  }
  return { kind: "projection", start, end, type: structure.items[position], target, position };
}

export function elaborateAssignment(
  syntax: ExpressionSyntax<"assign" | "unaryAssign">,
  context: Context,
): Expression {
  const { start, end } = syntax;
  const target = inferPlace(syntax.target, context);
  const { type } = target;
  if (syntax.kind === "unaryAssign") {
    if (!hasUnaryOperator(syntax.operator, type))
      return rejectOperator(syntax, syntax.operator, [type], context);
    return { kind: "unaryAssign", start, end, type: UNIT, target, operator: syntax.operator };
  }
  const { operator } = syntax;
  if (operator && !hasBinaryOperator(operator, type)) {
    return rejectOperator(syntax, operator, [type, infer(syntax.value, context).type], context);
  }
  return {
    kind: "assign",
    start,
    end,
    type: UNIT,
    target,
    operator,
    value: check(syntax.value, type, context),
  };
}

function inferPlace(syntax: Syntax.Expression, context: Context): Expression {
  const place = infer(syntax, context);
  const fail = (hint?: string): Expression =>
    context.file.reject(syntax, "M0073", "this cannot be assigned to", { hint });
  switch (place.kind) {
    case "invalid":
      return place;
    case "variable":
      return place.binding.mutable ? place : fail(`declare \`${place.binding.name}\` with \`var\``);
    case "field":
      return place.mutable ? place : fail(`declare the field \`${place.name}\` with \`var\``);
    case "index": {
      const array = promote(place.target.type);
      return array.kind === "array" && array.mutable ? place : fail("only a `[var …]` array can change");
    }
    default:
      return fail();
  }
}

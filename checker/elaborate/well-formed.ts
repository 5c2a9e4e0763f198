// What the types of messages must be like.
import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import { findUnshared, isUnit } from "../classify.js";
import { promote } from "../expand.js";
import { printType } from "../print-type.js";
import type { FunctionType, Type } from "../types.js";
import type { Context } from "./context.js";
import { foundNote } from "./mismatch.js";

/** Reports, once every type can be expanded, if `type` cannot be sent in a message. */
export function requireShared(
  type: Type,
  span: Span,
  { file }: Context,
  code: string,
  subject: string,
): void {
  file.defer(() => {
    const offender = findUnshared(type);
    if (!offender) return;
    const notes = [`found: ${printType(type)}`];
    if (offender !== type) notes.push(`it contains ${printType(offender, 80)}`);
    const hint = "mutable data, local functions, modules and type parameters are not shared";
    file.error(span, code, `${subject} must have a shared type`, { notes, hint });
  });
}

export function checkAsyncContent(type: Type, span: Span, context: Context): void {
  requireShared(type, span, context, "M0033", "an async result");
}

export function checkSharedSignature(
  type: FunctionType,
  syntax: Span & { result?: Syntax.Type },
  context: Context,
): void {
  const { file } = context;
  if (type.typeParameters.length > 0)
    return file.error(syntax, "M0180", "a shared function cannot have type parameters");
  for (const parameter of type.parameters) {
    requireShared(parameter.type, syntax, context, "M0031", "a shared function's parameter");
  }
  const { result } = syntax;
  if (result?.kind === "async" && !result.delayed) return;
  if (type.sort !== "update")
    return file.error(result ?? syntax, "M0036", "a query's result must be written `async T`");
  if (result && (result.kind !== "tuple" || !isUnit(type.result))) {
    file.error(result, "M0035", "a shared function's result must be written `async T` or `()`");
  }
}

export function isSharedFunction(type: Type): boolean {
  const structure = promote(type);
  return structure.kind === "invalid" || (structure.kind === "function" && structure.sort !== "local");
}

export function checkActorField(field: Span & { mutable: boolean }, type: Type, { file }: Context): void {
  file.defer(() => {
    if (!field.mutable && isSharedFunction(type)) return;
    file.error(field, "M0042", "an actor's field must be a shared function", foundNote(type));
  });
}

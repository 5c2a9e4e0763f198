// Pairing what a call writes with the parameters of its function.
import type * as Syntax from "../../parser/ast.js";
import { printType } from "../print-type.js";
import type { Expression } from "../tree.js";
import { tupleOf, type FunctionType, type Type } from "../types.js";
import type { Context } from "./context.js";
import { unparenthesized } from "./expressions.js";

export type Argument =
  | { readonly kind: "written"; readonly syntax: Syntax.Expression }
  | { readonly kind: "receiver"; readonly value: Expression }
  | { readonly kind: "implicit"; readonly name: string };

export interface Pairing {
  readonly arguments: readonly Argument[];
  /** One argument stands for all the parameters. */
  readonly spread: boolean;
}

export function argumentTypes(signature: FunctionType, spread: boolean): readonly Type[] {
  const types = signature.parameters.map((parameter) => parameter.type);
  return spread ? [tupleOf(types)] : types;
}

/** Undefined after an error. A call leaves out all the implicit arguments or none. */
export function pairArguments(
  syntax: Syntax.Call,
  type: FunctionType,
  receiver: Expression | undefined,
  { file }: Context,
): Pairing | undefined {
  const { argument } = syntax;
  const items = argument.kind === "tuple" ? argument.items : [argument];
  const leading: Argument[] = receiver ? [{ kind: "receiver", value: receiver }] : [];
  const parameters = type.parameters.slice(leading.length);
  const written = (each: Syntax.Expression): Argument => ({ kind: "written", syntax: each });
  if (items.length === parameters.length)
    return { arguments: [...leading, ...items.map(written)], spread: false };

  const required = parameters.filter((parameter) => !parameter.implicit).length;
  if (items.length === required) {
    let next = 0;
    const rest = parameters.map(({ implicit }): Argument =>
      implicit ? { kind: "implicit", name: implicit } : written(items[next++]),
    );
    return { arguments: [...leading, ...rest], spread: false };
  }
  if (receiver) {
    const message = `this call has ${items.length} argument${items.length === 1 ? "" : "s"}, but the function takes ${required}`;
    return void file.error(syntax, "M0233", message, { notes: [`its type: ${printType(type)}`] });
  }
  const whole = unparenthesized(argument);
  if (parameters.length !== 1 && whole.kind === "tuple" && whole.items.length === parameters.length) {
    return { arguments: whole.items.map(written), spread: false };
  }
  return { arguments: [written(argument)], spread: parameters.length !== 1 };
}

import type { Constant } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { primitiveOf } from "../typing/representation.js";

interface Literal {
  readonly value: Constant;
  readonly raw?: string;
  readonly type: Type;
}

const INTEGER = /^(0|[1-9](_?\d)*|0x[\da-f](_?[\da-f])*)$/i;
const DECIMAL = /^(0|[1-9](_?\d)*)(\.\d(_?\d)*)?(e[+-]?\d+)?$/i;

/** A number keeps the source's spelling where JavaScript reads it the same way. */
export function lowerLiteral(context: Context, { value, raw = "", type }: Literal): Ts.Expression {
  if (value instanceof Uint8Array) return lowerBlob(context, value);
  if (typeof value === "bigint") {
    return ts.literal(value, INTEGER.test(raw) ? `${value < 0n ? "-" : ""}${raw}` : undefined);
  }
  if (typeof value !== "number") return ts.literal(value);
  const isNegative = value < 0 || Object.is(value, -0);
  const size = Math.abs(value);
  if (size === Infinity) {
    const infinity = ts.reference(ts.GLOBALS.Infinity);
    return isNegative ? ts.unary("-", infinity) : infinity;
  }
  const sign = isNegative ? "-" : "";
  const spelled = INTEGER.test(raw) || DECIMAL.test(raw) ? Number(raw.replaceAll("_", "")) : NaN;
  if (spelled === size) return ts.literal(value, sign + raw);
  if (primitiveOf(type) === "Float32" && Math.fround(spelled) === size) {
    return ts.math("fround", ts.literal(isNegative ? -spelled : spelled, sign + raw));
  }
  return ts.literal(value, sign + String(size));
}

/** TypeScript narrows nothing in code that a constant condition cuts off, unless a cast hides the constant. */
export function lowerBoolean(context: Context, literal: Literal): Ts.Expression {
  const value: Ts.Expression = { kind: "literal", value: literal.value === true, blame: literal };
  return context.misread.narrowed.has(literal) ? ts.cast(value, ts.keywordType("boolean")) : value;
}

export function lowerBlob(context: Context, bytes: Uint8Array): Ts.Expression {
  const isReadable = bytes.length > 0 && bytes.every((byte) => byte >= 0x20 && byte < 0x7f);
  if (isReadable) return context.callPure("utf8", ts.literal(new TextDecoder().decode(bytes)));
  const elements = Array.from(bytes, (byte) => ts.literal(byte, `0x${byte.toString(16).padStart(2, "0")}`));
  const operands = elements.length > 0 ? [ts.array(elements)] : [];
  return { ...ts.pureCall(ts.reference(ts.GLOBALS.Uint8Array), ...operands), isNew: true };
}

/** The value of an integer literal, of whichever JavaScript type. */
export function integerOf(expression: Ts.Expression): bigint | undefined {
  if (expression.kind !== "literal") return undefined;
  const { value } = expression;
  if (typeof value === "bigint") return value;
  return typeof value === "number" && Number.isInteger(value) ? BigInt(value) : undefined;
}

/** A Nat as a JavaScript number, where it visibly is one: a small literal, or a size. */
export function asNumber(expression: Ts.Expression): Ts.Expression | undefined {
  if (expression.kind === "call") {
    const { callee } = expression;
    return callee.kind === "name" && callee.name === ts.GLOBALS.BigInt ? expression.arguments[0] : undefined;
  }
  if (expression.kind !== "literal" || typeof expression.value !== "bigint") return undefined;
  const number = Number(expression.value);
  return Number.isSafeInteger(number) ? ts.literal(number, expression.text) : undefined;
}

// Operators on numbers and text. JavaScript's own is used wherever it means the same.
import type { PrimitiveName, Type } from "../../checker/types.js";
import type { BinaryOperator, UnaryOperator } from "../../parser/ast.js";
import type { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { primitiveOf } from "../typing/representation.js";
import { lowerConcatenation } from "./concatenation.js";
import { lowerValue } from "./expressions.js";
import { integerOf } from "./literals.js";
import { lowerAll } from "./operands.js";

type Value = Ts.Expression;

export function lowerArithmetic(
  context: Context,
  expression: ExpressionOf<"unary" | "binary">,
  out: Body,
): Value {
  if (expression.kind === "unary") {
    return applyUnary(
      context,
      expression.operator,
      expression.type,
      lowerValue(context, expression.operand, out),
    );
  }
  if (expression.operator === "#") return lowerConcatenation(context, expression, out);
  const [left, right] = lowerAll(context, [expression.left, expression.right], out);
  return applyBinary(context, expression.operator, expression.type, left, right);
}

export function applyUnary(context: Context, operator: UnaryOperator, type: Type, operand: Value): Value {
  const name = primitiveOf(type);
  if (operator === "+" || name === undefined) return operand;
  const word = Word.of(context, name);
  if (operator === "-") return word ? word.checked(ts.unary("-", operand)) : ts.unary("-", operand);
  return word && !word.isSigned ? word.wrapped(ts.unary("~", operand)) : ts.unary("~", operand);
}

export function applyBinary(
  context: Context,
  operator: BinaryOperator,
  type: Type,
  left: Value,
  right: Value,
): Value {
  const name = primitiveOf(type);
  // Both operands have type None, so the first never returns.
  if (name === undefined) return left;
  if (operator === "#") return ts.binary(left, "+", right);
  const word = Word.of(context, name);
  if (word) return word.apply(operator, left, right);
  const plain = ts.binary(left, operator as Ts.BinaryOperator, right);
  if (name === "Float" || name === "Float32") {
    if (operator === "**") return context.callPure(`pow${name}`, left, right);
    return name === "Float32" ? ts.math("fround", plain) : plain;
  }
  const constant = knownIntegerOf(context, right);
  switch (operator) {
    case "-":
      return name === "Nat" && !isVisiblyNatural(left, right) ? context.callRuntime("nat", plain) : plain;
    case "/":
    case "%":
      return constant ? plain : context.callRuntime(operator === "/" ? "div" : "mod", left, right);
    case "**":
      return constant !== undefined && constant >= 0n && constant <= 1024n
        ? plain
        : context.callRuntime("pow", left, right);
    default:
      return plain;
  }
}

function knownIntegerOf(context: Context, value: Value): bigint | undefined {
  return integerOf(value.kind === "name" ? (context.constants.get(value.name) ?? value) : value);
}

function isVisiblyNatural(left: Value, right: Value): boolean {
  const [minuend, subtrahend] = [integerOf(left), integerOf(right)];
  return minuend !== undefined && subtrahend !== undefined && minuend >= subtrahend;
}

/** A fixed-width integer type. */
class Word {
  readonly isSigned: boolean;
  readonly #context: Context;
  readonly #name: PrimitiveName;
  readonly #width: number;

  static of(context: Context, name: PrimitiveName): Word | undefined {
    return /^(Nat|Int)\d/.test(name) ? new Word(context, name) : undefined;
  }

  private constructor(context: Context, name: PrimitiveName) {
    this.isSigned = name.startsWith("Int");
    this.#context = context;
    this.#name = name;
    this.#width = Number(name.slice("Nat".length));
  }

  checked(value: Value): Value {
    return this.#context.callRuntime(this.#name.toLowerCase(), value);
  }

  wrapped(value: Value): Value {
    return this.#isBig ? ts.wrap64(value, this.isSigned) : this.#context.callPure(`wrap${this.#name}`, value);
  }

  apply(operator: Exclude<BinaryOperator, "#">, left: Value, right: Value): Value {
    switch (operator) {
      case "+":
      case "-":
      case "*":
        return this.checked(ts.binary(left, operator, right));
      case "/":
        return this.#divide(left, right);
      case "%":
        // JavaScript's remainder of a negative number can be -0, and is slow from 2^31 on.
        if (knownIntegerOf(this.#context, right) && (this.#isBig || (!this.isSigned && this.#width < 32)))
          return ts.binary(left, "%", right);
        return this.#context.callRuntime(this.#isBig ? "mod" : "mod32", left, right);
      case "**":
        return this.checked(this.#callSized("pow", left, right));
      case "+%":
        return this.wrapped(ts.binary(this.#bits(left), "+", this.#bits(right)));
      case "-%":
        return this.wrapped(ts.binary(this.#bits(left), "-", this.#bits(right)));
      case "*%":
        return this.#fromInt32(
          this.#width === 32
            ? ts.math("imul", this.#bits(left), this.#bits(right))
            : ts.binary(left, "*", right),
        );
      case "**%":
        return this.#fromInt32(this.#callSized("wrapPow", left, right));
      case "&":
      case "|":
      case "^":
        return this.#combineBits(left, operator, right);
      case "<<":
        return this.#fromInt32(ts.binary(this.#bits(left), "<<", this.#distance(right)));
      case ">>":
        return ts.binary(this.#bits(left), this.#name === "Nat32" ? ">>>" : ">>", this.#distance(right));
      case "<<>":
      case "<>>":
        return this.#rotate(operator === "<<>" ? "rotateLeft" : "rotateRight", left, right);
    }
  }

  get #isBig(): boolean {
    return this.#width === 64;
  }

  /** Where only its low 32 bits count, a Nat32 need not be wrapped first. */
  #bits(value: Value): Value {
    if (this.#name !== "Nat32" || value.kind !== "call") return value;
    return ts.isSamePath(value.callee, this.#context.runtime("wrapNat32")) ? value.arguments[0] : value;
  }

  #callSized(helper: string, left: Value, right: Value): Value {
    return this.#context.callRuntime(`${helper}${this.#isBig ? 64 : 32}`, left, right);
  }

  /** JavaScript's bitwise operators give an Int32 already. */
  #fromInt32(value: Value): Value {
    return this.#name === "Int32" ? value : this.wrapped(value);
  }

  #divide(left: Value, right: Value): Value {
    const divisor = knownIntegerOf(this.#context, right);
    const plain = ts.binary(left, "/", right);
    let quotient: Value;
    if (divisor && this.#isBig) quotient = plain;
    else if (divisor && !this.isSigned) quotient = ts.math("trunc", plain);
    else quotient = this.#context.callRuntime(this.#isBig ? "div" : "div32", left, right);
    // Only the least value divided by -1 overflows.
    return this.isSigned && (divisor ?? -1n) === -1n ? this.checked(quotient) : quotient;
  }

  #combineBits(left: Value, operator: "&" | "|" | "^", right: Value): Value {
    const plain = ts.binary(this.#bits(left), operator, this.#bits(right));
    const clearsSign =
      operator === "&" && [left, right].some((mask) => (integerOf(mask) ?? 2n ** 31n) < 2n ** 31n);
    return this.#name === "Nat32" && !clearsSign ? this.wrapped(plain) : plain;
  }

  /** Shifts go by the distance modulo the width, as JavaScript's do for 32 bits. */
  #distance(distance: Value): Value {
    const mask = BigInt(this.#width - 1);
    const literal = (value: bigint): Value => ts.literal(this.#isBig ? value : Number(value));
    const constant = integerOf(distance);
    if (constant !== undefined) return (constant & mask) === constant ? distance : literal(constant & mask);
    return this.#width === 32 ? distance : ts.binary(distance, "&", literal(mask));
  }

  #rotate(helper: string, value: Value, distance: Value): Value {
    const bits = this.#isBig
      ? this.#context.callPure(`${helper}64`, value, distance)
      : this.#context.callPure(helper, value, distance, ts.literal(this.#width));
    return this.isSigned ? this.wrapped(bits) : bits;
  }
}

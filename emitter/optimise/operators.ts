// The operators and runtime helpers that emitted code computes bigints with, and their forms for numbers.
// Those forms never give -0, which would show once it became a Float.
import type { Context } from "../context.js";
import { asNumber } from "../lower/literals.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { COSTS, type Operation } from "./integers.js";
import * as intervals from "./intervals.js";
import { ANY, between, excludesZero, isWithin, NATURAL, SMALL, type Interval } from "./intervals.js";

type NodeOf<Kind> = Extract<Ts.Expression, { kind: Kind }>;

export const unchanged = (node: Ts.Expression): Ts.Expression => node;
export const firstArgument = (call: Ts.Call): Ts.Expression => call.arguments[0];

/** V8's own `%` is slow on numbers beyond 32 bits, which a dividend with a higher bound is likely to be. */
const QUICK_DIVIDENDS = between(0, 2 ** 36);

export const LITERAL: Operation = { cost: 0, onNumbers: (node) => asNumber(node) ?? node };

export const CHOICE: Operation = { cost: 0, onNumbers: unchanged };

export const COMPARISON: Operation = { cost: COSTS.comparison, onNumbers: unchanged };

export const STEP: Operation = { cost: COSTS.arithmetic, onNumbers: unchanged };

/** The runtime takes an index of either type. */
export const INDEXING: Operation = { cost: COSTS.indexing, onNumbers: unchanged };

export const CAST: Operation<NodeOf<"cast">> = {
  range: (operand) => operand,
  cost: 0,
  onNumbers: (cast) => ({ ...cast, type: cast.type && ts.keywordType("number") }),
};

export const NEGATION: Operation<NodeOf<"unary">> = {
  range: intervals.negation,
  cost: COSTS.arithmetic,
  onNumbers: (node, operand) => (excludesZero(operand) ? node : ts.binary(ts.literal(0), "-", node.operand)),
};

const PRODUCT: Operation = {
  range: intervals.product,
  cost: COSTS.arithmetic,
  onNumbers(node, left, right) {
    const givesNegativeZero =
      (left.least < 0 && !excludesZero(right)) || (right.least < 0 && !excludesZero(left));
    return givesNegativeZero ? ts.binary(node, "+", ts.literal(0)) : node;
  },
};

export const BITWISE: Operation = { range: () => ANY, cost: 0 };

const OPERATORS: Partial<Record<Ts.BinaryOperator, Operation>> = {
  "+": { range: intervals.sum, cost: COSTS.arithmetic, onNumbers: unchanged },
  "-": { range: intervals.difference, cost: COSTS.arithmetic, onNumbers: unchanged },
  "*": PRODUCT,
  "**": { range: intervals.power, cost: 0 },
  "&": { range: intervals.bitwiseAnd, cost: 0 },
  "|": BITWISE,
  "^": BITWISE,
  "<<": BITWISE,
  ">>": BITWISE,
};

/** Undefined for comparisons and logic. */
export function operatorOf(context: Context, operator: Ts.BinaryOperator): Operation | undefined {
  return operator === "/" || operator === "%" ? division(context, operator) : OPERATORS[operator];
}

/** The helpers of the runtime that take only bigints and give one. */
export function helperOf(context: Context, name: string): Operation | undefined {
  switch (name) {
    case "div":
    case "mod":
      return division(context, name === "div" ? "/" : "%");
    case "pow":
      return OPERATORS["**"];
    case "nat":
      return {
        ...check(NATURAL),
        allows: undefined,
        onNumbers: (call: Ts.Call, value) =>
          isWithin(value, NATURAL) ? firstArgument(call) : { ...call, callee: context.runtime("smallNat") },
      };
    case "nat64":
      return check(NATURAL, between(0, Number.MAX_SAFE_INTEGER));
    case "int64":
      return check(ANY, SMALL);
    default:
      return undefined;
  }
}

/** A helper that traps or returns its operand, which is then `possible`. It lets the `passing` through. */
function check(possible: Interval, passing = possible): Operation<Ts.Call> {
  return {
    range: (value) => intervals.intersection(value, possible),
    cost: COSTS.comparison,
    allows: (value) => isWithin(value, passing),
    onNumbers: firstArgument,
    onBigints: (call, value) => (isWithin(value, passing) ? firstArgument(call) : call),
  };
}

/** Written with the operator where the divisor is a literal, and with a helper otherwise. */
function division(context: Context, operator: "/" | "%"): Operation<Ts.Call | NodeOf<"binary">> {
  const plain = (node: Ts.Call | NodeOf<"binary">): NodeOf<"binary"> =>
    node.kind === "binary"
      ? node
      : { kind: "binary", left: node.arguments[0], operator, right: node.arguments[1] };
  return {
    range: operator === "/" ? intervals.quotient : intervals.remainder,
    cost: COSTS.arithmetic,
    onBigints: (node, _, divisor) => (excludesZero(divisor) ? plain(node) : node),
    onNumbers(node, dividend, divisor) {
      if (divisor.least > 0 && isWithin(dividend, operator === "/" ? NATURAL : QUICK_DIVIDENDS))
        return operator === "/" ? ts.math("trunc", plain(node)) : plain(node);
      const { left, right } = plain(node);
      const call = context.callRuntime(operator === "/" ? "smallDiv" : "smallMod", left, right);
      return node.kind === "call" ? { ...call, origin: node.origin } : call;
    },
  };
}

// The assertions of tests, which become a comparison and a trap that shows both values.
import type * as Syntax from "../../parser/ast.js";
import { findUnshowable, isUnit } from "../classify.js";
import { promote } from "../expand.js";
import { printType } from "../print-type.js";
import type { Expression, Statement } from "../tree.js";
import { primitives, UNIT, type FunctionType, type ObjectType, type Type } from "../types.js";
import type { Context } from "./context.js";
import { check, elaborate, infer } from "./expressions.js";
import { bounded } from "./operators.js";
import { Synthesis } from "./synthesis.js";

/** How the trap of a failed `// =>` begins. */
export const NOT_AS_STATED = "the value is not the stated one";

/** Enough to tell any two Floats of ordinary size apart, which `debug_show`'s six are not. */
const FLOAT_DIGITS = 17;

interface Labelled {
  readonly label: string;
  readonly value: Expression;
}

export function elaborateStatedValue(
  syntax: Syntax.StatedValue,
  context: Context,
  expected?: Type,
): Expression {
  const { start, end } = syntax;
  // A stated value is used, so it may stand where a statement does.
  const isDropped = expected !== undefined && isUnit(expected);
  const actual = elaborate(syntax.actual, context, isDropped ? undefined : expected);
  const type = bounded(actual.type);
  if (findUnshowable(type)) {
    return context.file.reject(
      syntax,
      "T0100",
      `a value of type ${printType(type, 80)} cannot be compared with a stated one`,
    );
  }
  const stated = elaborateStated(syntax, type, context);
  const operands = [
    { label: "actual:", value: actual },
    { label: "stated:", value: stated },
  ];
  const { statements, first } = compare(syntax, NOT_AS_STATED, operands, type, context);
  if (isDropped) return { kind: "block", start, end, type: UNIT, statements };
  return { kind: "block", start, end, type: actual.type, statements: [...statements, first] };
}

/** A Text may be stated as it would be printed, without quotes. */
function elaborateStated(syntax: Syntax.StatedValue, type: Type, context: Context): Expression {
  const { stated, text } = syntax;
  const startsWithVariable = context.scope.findValue(/^\w*/.exec(text)?.[0] ?? "") !== undefined;
  const isUnquoted =
    promote(type) === primitives.Text && !text.startsWith('"') && !(stated && startsWithVariable);
  if (isUnquoted) return new Synthesis(syntax).text(text);
  const structure = promote(type);
  // Whether an array is mutable is no part of its value.
  if (stated?.kind === "array" && structure.kind === "array")
    return check({ ...stated, mutable: structure.mutable }, type, context);
  if (stated) return check(stated, type, context);
  return context.file.reject(
    syntax,
    "T0101",
    `\`${text}\` cannot be read as a value of type ${printType(type, 80)}`,
  );
}

export function elaborateShownAssertion(syntax: Syntax.ShownAssertion, context: Context): Expression {
  const { start, end } = syntax;
  const operand = check(syntax.comparison, primitives.Bool, context);
  if (operand.kind !== "comparison" || findUnshowable(operand.operandType))
    return { kind: "assert", start, end, type: UNIT, operand };
  const operands = [
    { label: "left: ", value: operand.left },
    { label: "right:", value: operand.right },
  ];
  const { statements } = compare(syntax, "assertion failed", operands, operand.operandType, context);
  return { kind: "block", start, end, type: UNIT, statements };
}

/** Statements that trap unless the two operands are equal, and one that gives the first operand's value. */
function compare(
  syntax: Syntax.StatedValue | Syntax.ShownAssertion,
  headline: string,
  operands: readonly Labelled[],
  operandType: Type,
  context: Context,
): { statements: Statement[]; first: Statement } {
  const build = new Synthesis(syntax);
  const { span } = build;
  const callPrimitive = (name: string, ...values: Expression[]): Expression => {
    const module = infer(syntax.primitives, context);
    const type = (module.type as ObjectType).fields.get(name)?.type as FunctionType;
    return build.call(build.part(module, name, type), type, values);
  };
  const byte = (value: number): Expression => ({ kind: "literal", ...span, type: primitives.Nat8, value });
  const show = (operand: Expression): Expression =>
    promote(operandType) === primitives.Float
      ? callPrimitive("floatToFormattedText", operand, byte(FLOAT_DIGITS), byte(0))
      : { kind: "show", ...span, type: primitives.Text, operandType, operand };

  const [left, right] = ["actual", "expected"].map((name) => build.variable(name, operandType));
  const condition: Expression = {
    kind: "comparison",
    ...span,
    type: primitives.Bool,
    operator: "!=",
    operandType,
    left: build.use(left),
    right: build.use(right),
  };
  const lines = [left, right].flatMap((variable, index) => [
    `\n  ${operands[index].label} `,
    show(build.use(variable)),
  ]);
  const consequent = callPrimitive("trap", build.concatenation([headline, ...lines]));
  const statements = [
    build.constant(left, operands[0].value),
    build.constant(right, operands[1].value),
    build.statement({ kind: "if", ...span, type: UNIT, condition, consequent }),
  ];
  return { statements, first: build.statement(build.use(left)) };
}

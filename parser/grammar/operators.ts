// Prefix and infix operators, annotations and assignments.
import type * as ast from "../ast.js";
import * as t from "../tokens.js";
import { OperatorChain } from "./operator-chain.js";
import { choice, type Parser } from "./parser.js";
import { wrapInOptions } from "./types.js";

export function defineOperators($: Parser): void {
  const { rules } = $;

  function operand(index: number): ast.Expression {
    const depth = $.descend();
    const expression = $.subrule(index, unary);
    $.depth = depth;
    return expression;
  }

  const unaries = choice<ast.Expression>("an expression", [
    { ALT: () => $.subrule(0, rules.postfix) },
    {
      ALT: () => {
        const start = $.consume(0, t.Hash).startOffset;
        const name = $.name(0);
        const payload = $.option(0, () => $.subrule(0, rules.nullary));
        return { kind: "tag", start, end: $.end(), name, payload };
      },
    },
    { ALT: () => wrapInOptions($.consume(0, t.OptionMark), operand(0)) },
    {
      ALT: () => {
        const { startOffset: start, image } = $.consume(0, t.Sign);
        const inner = operand(1);
        return { kind: "unary", start, end: inner.end, operator: image as ast.UnaryOperator, operand: inner };
      },
    },
    {
      ALT: () => {
        const { startOffset: start, image } = $.consume(0, t.SignAssign);
        const target = operand(2);
        return {
          kind: "unaryAssign",
          start,
          end: target.end,
          operator: image[0] as ast.UnaryOperator,
          target,
        };
      },
    },
    {
      ALT: () => {
        const { startOffset: start, image } = $.consume(0, t.PrefixWord);
        const kind = image === "not" ? "not" : image === "debug_show" ? "show" : "fromCandid";
        const inner = operand(3);
        return { kind, start, end: inner.end, operand: inner };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Actor).startOffset;
        const inner = $.subrule(0, rules.plain);
        return { kind: "actorReference", start, end: inner.end, operand: inner };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.ToCandid).startOffset;
        const list = $.subrule(0, rules.expressionList);
        return { kind: "toCandid", start, end: $.end(), arguments: list };
      },
    },
    {
      ALT: () => {
        const attributes = $.subrule(0, rules.attributes);
        const call = $.subrule(1, rules.postfix);
        if (call.kind !== "call")
          $.fail(call, "attributes in `(with …)` must be followed by a call, `async` or an actor");
        return { ...(call as ast.Call), start: attributes.start, attributes };
      },
    },
  ]);
  const unary: () => ast.Expression = $.RULE("unary", () => $.or(0, unaries));

  function extend(chain: OperatorChain): void {
    $.descend();
    $.or(
      0,
      choice("an operator", [
        {
          ALT: () => {
            const operator = $.consume(0, t.Infix);
            $.ACTION(() => chain.addOperator(operator));
            chain.addOperand($.subrule(1, unary));
          },
        },
        {
          ALT: () => {
            $.consume(0, t.Colon);
            chain.annotate($.subrule(0, rules.simpleType));
          },
        },
      ]),
    );
  }

  function finish(left: ast.Expression): ast.Expression {
    const { start } = left;
    return $.or(
      1,
      choice<ast.Expression>("an operator", [
        {
          ALT: () => {
            const { image } = $.consume(0, t.Assignment);
            const operator = image === ":=" ? undefined : (image.slice(0, -1) as ast.BinaryOperator);
            const value = $.subrule(0, rules.expression);
            return { kind: "assign", start, end: value.end, operator, target: left, value };
          },
        },
        {
          ALT: () => {
            $.consume(0, t.DoubleQuestion);
            const right = $.subrule(0, rules.body);
            return { kind: "coalesce", start, end: right.end, left, right };
          },
        },
      ]),
    );
  }

  $.define("operation", () => {
    const first = $.subrule(0, unary);
    let chain: OperatorChain | undefined;
    $.many(0, () => extend((chain ??= new OperatorChain(first))));
    const left = chain?.finish() ?? first;
    return $.option(0, () => finish(left)) ?? left;
  });
}

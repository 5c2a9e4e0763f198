// Expressions that start with a keyword, and blocks.
import type * as ast from "../ast.js";
import * as t from "../tokens.js";
import { followerOfAttributes, startsDefinition } from "./declarations.js";
import { literal, variable } from "./operands.js";
import { choice, type Parser } from "./parser.js";

export function defineExpressions($: Parser): void {
  const { rules } = $;
  const body = (index: number): ast.Expression => $.subrule(index, rules.body);

  const declarations = $.listRule("declarations", t.Semicolon, () => rules.declaration);
  $.define("block", () => {
    const start = $.consume(0, t.OpenBrace).startOffset;
    const depth = $.descend();
    const list = $.subrule(0, declarations);
    $.close(0, t.CloseBrace, t.Semicolon, "a declaration");
    $.depth = depth;
    return { kind: "block", start, end: $.end(), declarations: list };
  });

  const bodies = choice<ast.Expression>("an expression or a block", [
    { IGNORE_AMBIGUITIES: true, ALT: () => $.subrule(0, rules.block) },
    { ALT: () => $.subrule(0, rules.expression) },
  ]);
  $.define("body", () => $.or(0, bodies));

  // A loop over `else if`, so that a long chain takes no stack.
  const conditional = $.RULE<ast.Expression>("conditional", () => {
    const branch = (
      index: number,
    ): { start: number; condition: ast.Expression; consequent: ast.Expression } => ({
      start: $.consume(index, t.If).startOffset,
      condition: $.subrule(index, rules.nullary),
      consequent: body(index),
    });
    const branches = [branch(0)];
    $.many(0, {
      GATE: () => $.peek(2) === t.If,
      DEF: () => {
        $.consume(0, t.Else);
        $.descend();
        branches.push(branch(1));
      },
    });
    let alternative = $.option(0, () => {
      $.consume(1, t.Else);
      return body(2);
    });
    const end = $.end();
    for (const { start, condition, consequent } of branches.reverse())
      alternative = { kind: "if", start, end, condition, consequent, alternative };
    return alternative as ast.Expression;
  });

  function arm(keyword: typeof t.Case): ast.Case {
    const start = $.consume(0, keyword).startOffset;
    const pattern = $.subrule(0, rules.nullaryPattern);
    const result = body(0);
    return { start, end: result.end, pattern, body: result };
  }
  const switchCase = $.RULE("switchCase", () => arm(t.Case));
  const switchCases = $.listRule("switchCases", t.Semicolon, () => switchCase);

  const selection = $.RULE<ast.Expression>("selection", () => {
    const start = $.consume(0, t.Switch).startOffset;
    const subject = $.subrule(0, rules.nullary);
    $.consume(0, t.OpenBrace);
    const cases = $.subrule(0, switchCases);
    $.close(0, t.CloseBrace, t.Semicolon, "`case`");
    return { kind: "switch", start, end: $.end(), subject, cases };
  });

  const attempt = $.RULE<ast.Expression>("attempt", () => {
    const start = $.consume(0, t.Try).startOffset;
    const attempted = body(1);
    const handler = $.option(0, () => arm(t.Catch));
    const finalizer = $.option(1, () => {
      $.consume(0, t.Finally);
      return body(2);
    });
    if (!handler && !finalizer) $.expect("`catch` or `finally`");
    return { kind: "try", start, end: $.end(), body: attempted, handler, finalizer };
  });

  const loops = choice<ast.Expression>("a loop", [
    {
      ALT: () => {
        const start = $.consume(0, t.While).startOffset;
        const condition = $.subrule(0, rules.nullary);
        const repeated = body(0);
        return { kind: "while", start, end: repeated.end, condition, body: repeated };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Loop).startOffset;
        const repeated = body(1);
        const condition = $.option(0, () => {
          $.consume(1, t.While);
          return body(2);
        });
        return { kind: "loop", start, end: $.end(), body: repeated, condition };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.For).startOffset;
        $.consume(0, t.OpenParenthesis);
        const pattern = $.subrule(0, rules.pattern);
        $.consume(0, t.In);
        const iterable = $.subrule(0, rules.expression);
        $.consume(0, t.CloseParenthesis);
        const repeated = body(3);
        return { kind: "for", start, end: repeated.end, pattern, iterable, body: repeated };
      },
    },
  ]);
  const loop = $.RULE("loop", () => $.or(0, loops));

  const jumps = choice<ast.Expression>("a label or a jump", [
    {
      ALT: () => {
        const start = $.consume(0, t.Return).startOffset;
        const value = $.option(0, () => $.subrule(0, rules.expression));
        return { kind: "return", start, end: $.end(), value };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Label).startOffset;
        const name = $.name(0);
        const type = $.option(1, () => $.subrule(0, rules.annotation));
        const labelled = body(0);
        return { kind: "label", start, end: labelled.end, name, type, body: labelled };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Break).startOffset;
        const label = $.option(2, () => $.name(1));
        const value = label && $.option(3, () => $.subrule(0, rules.nullary));
        return { kind: "break", start, end: $.end(), label, value };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Continue).startOffset;
        const label = $.option(4, () => $.name(2));
        return { kind: "continue", start, end: $.end(), label };
      },
    },
  ]);
  const jump = $.RULE("jump", () => $.or(0, jumps));

  const forms = choice<ast.Expression>("an expression", [
    { GATE: () => $.isLoneToken(), ALT: () => variable($.name(0)) },
    { GATE: () => $.isLoneToken(), ALT: () => literal($.consume(0, t.Constant)) },
    { GATE: () => startsDefinition($), ALT: () => asExpression($.subrule(0, rules.definition)) },
    {
      GATE: () => $.peek(1) !== t.OpenAttributes || followerOfAttributes($) === t.Async,
      ALT: () => {
        const start = $.start();
        const attributes = $.option(0, () => $.subrule(0, rules.attributes));
        const delayed = $.consume(0, t.AnyAsync).tokenType === t.AsyncStar;
        const queued = body(0);
        return { kind: "async", start, end: queued.end, delayed, attributes, body: queued };
      },
    },
    { ALT: () => $.subrule(0, rules.operation) },
    { ALT: () => $.subrule(0, conditional) },
    { ALT: () => $.subrule(0, selection) },
    { ALT: () => $.subrule(0, attempt) },
    { ALT: () => $.subrule(0, loop) },
    { ALT: () => $.subrule(0, jump) },
    {
      ALT: () => {
        const { startOffset: start, image } = $.consume(0, t.Command);
        const operand = body(1);
        return { kind: image as "assert" | "debug" | "ignore" | "throw", start, end: operand.end, operand };
      },
    },
    {
      ALT: () => {
        const { startOffset: start, image } = $.consume(0, t.Await);
        const operand = body(2);
        return {
          kind: "await",
          start,
          end: operand.end,
          mode: image as "await" | "await?" | "await*",
          operand,
        };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Do).startOffset;
        const isOptional = $.accept(1, t.Question);
        const block = $.subrule(0, rules.block);
        const { end, declarations } = block;
        return isOptional
          ? { kind: "optionBlock", start, end, body: block }
          : { kind: "block", start, end, declarations };
      },
    },
  ]);
  $.define("expression", () => {
    const depth = $.descend();
    const expression = $.or(0, forms);
    $.depth = depth;
    return expression;
  });
}

function asExpression(declaration: ast.Declaration): ast.Expression {
  if (declaration.kind === "expression") return declaration.expression;
  return { kind: "block", start: declaration.start, end: declaration.end, declarations: [declaration] };
}

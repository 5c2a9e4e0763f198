import type * as ast from "../ast.js";
import * as t from "../tokens.js";
import { choice, type Parser } from "./parser.js";
import { joinAndOr, wrapInOptions } from "./types.js";

export function definePatterns($: Parser): void {
  const { rules } = $;

  const unaryOperand = (index: number): ast.Pattern => $.subrule(index, unaryPattern);
  // The type after `:` takes any `and` or `or` that follows, so annotations always come last.
  $.define("pattern", () => {
    const depth = $.descend();
    let pattern = joinAndOr($, unaryOperand);
    $.many(1, () => {
      const type = $.subrule(0, rules.annotation);
      $.descend();
      pattern = { kind: "annotated", start: pattern.start, end: type.end, pattern, type };
    });
    $.depth = depth;
    return pattern;
  });

  const unaryPatterns = choice<ast.Pattern>("a pattern", [
    { ALT: () => $.subrule(0, rules.nullaryPattern) },
    {
      ALT: () => {
        const start = $.consume(0, t.Hash).startOffset;
        const name = $.name(0);
        const payload = $.option(0, () => $.subrule(1, rules.nullaryPattern));
        return { kind: "tag", start, end: $.end(), name, payload };
      },
    },
    {
      ALT: () => {
        const mark = $.consume(0, t.OptionMark);
        $.descend();
        return wrapInOptions(mark, $.subrule(0, unaryPattern));
      },
    },
    {
      ALT: () => {
        const { startOffset: start, image } = $.consume(0, t.Sign);
        const literal = $.consume(0, t.Constant).payload as ast.Literal;
        return { kind: "literal", start, end: $.end(), sign: image as ast.UnaryOperator, literal };
      },
    },
  ]);
  const unaryPattern: () => ast.Pattern = $.RULE("unaryPattern", () => $.or(0, unaryPatterns));

  const plainAlternatives: { ALT: () => ast.Pattern }[] = [
    { ALT: () => variablePattern($.name(0)) },
    {
      ALT: () => {
        const start = $.consume(0, t.Underscore).startOffset;
        return { kind: "wildcard", start, end: $.end() };
      },
    },
    {
      ALT: () => {
        const token = $.consume(0, t.Constant);
        return {
          kind: "literal",
          start: token.startOffset,
          end: $.end(),
          literal: token.payload as ast.Literal,
        };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.OpenParenthesis).startOffset;
        const items = $.subrule(0, patterns);
        $.close(0, t.CloseParenthesis, t.Comma, "a pattern");
        const end = $.end();
        if (items.length === 1) return { kind: "parenthesized", start, end, pattern: items[0] };
        return { kind: "tuple", start, end, items };
      },
    },
  ];
  const plainPatterns = choice("a parameter list", plainAlternatives);
  $.define("plainPattern", () => $.or(0, plainPatterns));

  const nullaryPatterns = choice<ast.Pattern>("a pattern", [
    ...plainAlternatives,
    {
      ALT: () => {
        const start = $.consume(0, t.OpenBrace).startOffset;
        const fields = $.subrule(0, patternFields);
        $.close(0, t.CloseBrace, t.Semicolon, "a field");
        return { kind: "object", start, end: $.end(), fields };
      },
    },
  ]);
  $.define("nullaryPattern", () => $.or(0, nullaryPatterns));

  const patterns = $.listRule("patterns", t.Comma, () => rules.pattern);
  const patternFields = $.listRule("patternFields", t.Semicolon, () => patternField);

  const fieldForms = choice<ast.PatternField>("a field", [
    {
      ALT: () => {
        const name = $.name(0);
        const type = $.option(0, () => $.subrule(0, rules.annotation));
        const written = $.option(1, () => {
          $.consume(0, t.Equals);
          return $.subrule(0, rules.pattern);
        });
        const { start } = name;
        const end = $.end();
        const pattern = written ?? variablePattern(name);
        return {
          kind: "value",
          start,
          end,
          name,
          pattern: type ? { kind: "annotated", start, end, pattern, type } : pattern,
        };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Type).startOffset;
        const name = $.name(1);
        return { kind: "type", start, end: name.end, name };
      },
    },
  ]);
  const patternField = $.RULE("patternField", () => $.or(0, fieldForms));
}

function variablePattern(name: ast.Name): ast.Pattern {
  return { kind: "variable", start: name.start, end: name.end, name };
}

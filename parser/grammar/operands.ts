// What operators work on: names, literals, tuples, records and arrays, with their calls and accesses.
import type { IToken } from "chevrotain";
import type * as ast from "../ast.js";
import * as t from "../tokens.js";
import { choice, type Parser } from "./parser.js";

const AFTER_FIELD_NAME = new Set([t.Equals, t.Colon, t.Semicolon, t.CloseBrace]);

export function defineOperands($: Parser): void {
  const { rules } = $;

  const expressions = $.listRule("expressions", t.Comma, () => rules.expression);
  const recordFields = $.listRule("recordFields", t.Semicolon, () => recordField);

  function parenthesizedList(): ast.Expression[] {
    $.consume(0, t.OpenParenthesis);
    const items = $.subrule(0, expressions);
    $.close(0, t.CloseParenthesis, t.Comma, "an expression");
    return items;
  }
  $.define("expressionList", parenthesizedList);

  const plainAlternatives: { ALT: () => ast.Expression }[] = [
    { ALT: () => literal($.consume(0, t.Constant)) },
    {
      ALT: () => {
        const start = $.start();
        const items = parenthesizedList();
        const end = $.end();
        if (items.length === 1) return { kind: "parenthesized", start, end, expression: items[0] };
        return { kind: "tuple", start, end, items };
      },
    },
  ];
  const plains = choice("a literal or `(`", plainAlternatives);
  $.define("plain", () => $.or(0, plains));

  const nullaryAlternatives: { ALT: () => ast.Expression }[] = [
    { ALT: () => variable($.name(0)) },
    ...plainAlternatives,
    { ALT: () => $.subrule(0, record) },
    {
      ALT: () => {
        const start = $.consume(0, t.Underscore).startOffset;
        return { kind: "placeholder", start, end: $.end() };
      },
    },
  ];
  const nullaries = choice("a name, a literal or `(`", nullaryAlternatives);
  $.define("nullary", () => $.or(0, nullaries));

  const recordField = $.RULE<ast.RecordField>("recordField", () => {
    const start = $.start();
    const mutable = $.accept(0, t.Var);
    const name = $.name(0);
    const type = $.option(1, () => $.subrule(0, rules.annotation));
    const written = $.option(2, () => {
      $.consume(0, t.Equals);
      return $.subrule(0, rules.expression);
    });
    const end = $.end();
    const expression = written ?? variable(name);
    const value: ast.Expression = type
      ? { kind: "annotated", start: (written ?? name).start, end, expression, type }
      : expression;
    return { start, end, name, mutable, value };
  });

  const record = $.RULE<ast.Expression>("record", () => {
    const start = $.consume(0, t.OpenBrace).startOffset;
    const bases: ast.Expression[] = [];
    $.option(0, {
      GATE: () => $.peek(1) !== t.Identifier || !AFTER_FIELD_NAME.has($.peek(2)),
      DEF: () => {
        $.descend();
        bases.push($.subrule(0, rules.postfix));
        $.many(0, () => {
          $.consume(0, t.And);
          bases.push($.subrule(1, rules.postfix));
        });
      },
    });
    const isUpdate = bases.length > 0 && $.accept(1, t.With);
    const isClosing = $.peek(1) === t.CloseBrace;
    if (isUpdate && isClosing) $.expect("a field");
    const isMerge = bases.length > 1 && isClosing;
    if (bases.length > 0 && !isUpdate && !isMerge) $.expect("`with` or `and` after the base of a record");
    const fields = $.subrule(0, recordFields);
    $.close(0, t.CloseBrace, t.Semicolon, "a field");
    return { kind: "record", start, end: $.end(), bases, fields };
  });

  $.define("attributes", () => {
    const start = $.consume(0, t.OpenAttributes).startOffset;
    const depth = $.descend();
    const base = $.option(0, () => $.subrule(0, rules.postfix));
    $.consume(0, t.With);
    const fields = $.subrule(0, recordFields);
    $.close(0, t.CloseParenthesis, t.Semicolon, "a field");
    $.depth = depth;
    return { kind: "record", start, end: $.end(), bases: base ? [base] : [], fields };
  });

  const array = $.RULE<ast.Expression>("array", () => {
    const start = $.consume(0, t.OpenBracket).startOffset;
    const mutable = $.accept(0, t.Var);
    const elements = $.subrule(0, expressions);
    $.close(0, t.CloseBracket, t.Comma, "an expression");
    $.ACTION(() => {
      const declared = elements.find(isBareVariableDeclaration);
      if (declared) $.fail(declared, "an array element cannot be a `var` declaration");
    });
    return { kind: "array", start, end: $.end(), mutable, elements };
  });

  const systemDot = $.RULE<ast.Expression>("systemDot", () => {
    const start = $.consume(0, t.OpenSystem).startOffset;
    $.consume(0, t.System);
    $.descend();
    const access = $.subrule(0, rules.postfix);
    if (access.kind !== "dot")
      $.fail(access, "`system` must be followed by a class of a library, as in `(system Library.Class)`");
    $.consume(0, t.CloseParenthesis);
    const { target, name } = access as Extract<ast.Expression, { kind: "dot" }>;
    return { kind: "systemDot", start, end: $.end(), target, name };
  });

  const heads = choice<ast.Expression>("an expression", [
    ...nullaryAlternatives,
    { ALT: () => $.subrule(0, array) },
    { ALT: () => $.subrule(0, systemDot) },
  ]);

  // Handed over just before a suffix is chosen, so that the alternatives are built only once.
  let current: ast.Expression;
  const suffixes = choice<ast.Expression>("an argument", [
    {
      ALT: () => {
        const target = current;
        $.consume(0, t.Dot);
        const name = $.name(1);
        return { kind: "dot", start: target.start, end: name.end, target, name };
      },
    },
    {
      ALT: () => {
        const callee = current;
        const typeArguments = $.option(0, parseTypeArguments);
        const argument = $.subrule(0, rules.nullary);
        return { kind: "call", start: callee.start, end: argument.end, callee, typeArguments, argument };
      },
    },
    {
      ALT: () => {
        const target = current;
        $.consume(0, t.OpenBracket);
        const index = $.subrule(0, rules.expression);
        $.consume(0, t.CloseBracket);
        return { kind: "index", start: target.start, end: $.end(), target, index };
      },
    },
    {
      ALT: () => {
        const target = current;
        const position = Number($.consume(0, t.Projection).image.slice(1).replaceAll("_", ""));
        return { kind: "projection", start: target.start, end: $.end(), target, position };
      },
    },
    {
      ALT: () => {
        const operand = current;
        $.consume(0, t.Bang);
        return { kind: "unwrap", start: operand.start, end: $.end(), operand };
      },
    },
  ]);
  const parseTypeArguments = (): ast.TypeArguments => $.subrule(0, rules.typeArguments);
  const applySuffix = (): void => {
    $.descend();
    current = $.or(1, suffixes);
  };

  $.define("postfix", () => {
    const depth = $.depth;
    current = $.or(0, heads);
    $.many(0, applySuffix);
    $.depth = depth;
    return current;
  });
}

export function literal({ startOffset: start, image, payload }: IToken): ast.Expression {
  return { kind: "literal", start, end: start + image.length, literal: payload as ast.Literal };
}

export function variable(name: ast.Name): ast.Expression {
  return { kind: "variable", start: name.start, end: name.end, name };
}

function isBareVariableDeclaration(element: ast.Expression): boolean {
  return (
    element.kind === "block" &&
    element.declarations[0]?.kind === "var" &&
    element.declarations[0].start === element.start
  );
}

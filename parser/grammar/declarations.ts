// Programs, imports, declarations, and the functions, objects and classes that they introduce.
import { EOF, tokenMatcher, type TokenType } from "chevrotain";
import type * as ast from "../ast.js";
import { Problem } from "../problem.js";
import type { Span } from "../source.js";
import * as t from "../tokens.js";
import { choice, type Parser } from "./parser.js";
import { NO_TYPE_PARAMETERS } from "./types.js";

type FunctionHead = Pick<ast.FunctionLiteral, "name" | "typeParameters" | "parameter" | "result">;

/** What may come before `func`, `class` or an object sort. */
interface Modifiers {
  readonly start: number;
  readonly attributes: ast.Parenthetical | undefined;
  readonly sort: ast.FunctionSort;
  readonly context: ast.Pattern | undefined;
}

const AFTER_DECLARATION_ATTRIBUTES = new Set<TokenType | undefined>([
  t.Actor,
  t.ObjectOrModule,
  t.Persistent,
  t.Class,
  t.Shared,
  t.Query,
  t.Composite,
]);
const AFTER_FUNCTION_NAME = new Set([t.OpenParenthesis, t.OpenAngle, t.Identifier, t.Underscore]);

/** The type of the token after the `(with …)` that is next. */
export function followerOfAttributes($: Parser): TokenType | undefined {
  return ($.LA(1).payload as t.AttributesPayload).following?.tokenType;
}

/** Settles the two tokens that also start expressions: `actor` and the parenthesis of `(with …)`. */
export function startsDefinition($: Parser): boolean {
  const next = $.peek(1);
  if (next === t.OpenAttributes) return AFTER_DECLARATION_ATTRIBUTES.has(followerOfAttributes($));
  return next !== t.Actor || !($.peek(2) === t.OpenParenthesis || tokenMatcher($.LA(2), t.Constant));
}

export function defineDeclarations($: Parser): void {
  const { rules } = $;
  const annotation = (): ast.Type => $.subrule(0, rules.annotation);

  const importClause = $.RULE<ast.Import>("importClause", () => {
    const start = $.consume(0, t.Import).startOffset;
    const pattern = $.subrule(0, rules.nullaryPattern);
    $.accept(0, t.Equals);
    const token = $.consume(0, t.Text, { ERR_MSG: "the path to import, in double quotes" });
    const url = (token.payload as ast.TextLiteral | undefined)?.value;
    if (url === undefined)
      $.fail(t.spanOf(token), "the bytes of this path are not UTF-8", undefined, "M0002");
    return { start, end: $.end(), pattern, url: url as string };
  });
  const imports = $.listRule("imports", t.Semicolon, () => importClause);
  const topLevel = $.listRule("topLevel", t.Semicolon, () => rules.declaration);

  $.define("program", () => {
    const program = { imports: $.subrule(0, imports), declarations: $.subrule(0, topLevel) };
    const awaitsItem = $.peek(0) === t.Semicolon || $.peek(0) === EOF;
    if ($.peek(1) !== EOF) $.expect(awaitsItem ? "a declaration" : "`;`");
    return program;
  });

  const declarationForms = choice<ast.Declaration>("a declaration", [
    {
      GATE: () => startsDefinition($),
      ALT: () => {
        const definition = $.subrule(0, rules.definition);
        const withFallback = $.option(0, {
          GATE: () => definition.kind === "let" && definition.value !== undefined,
          DEF: () => {
            $.consume(0, t.Else);
            const otherwise = $.subrule(0, rules.body);
            return { ...definition, end: otherwise.end, otherwise };
          },
        });
        return withFallback ?? definition;
      },
    },
    { ALT: () => asDeclaration($.subrule(0, rules.expression)) },
  ]);
  $.define("declaration", () => $.or(0, declarationForms));

  function initializer(index: number): ast.Expression | undefined {
    return $.option(index, () => {
      $.consume(index, t.Equals);
      return $.subrule(index, rules.expression);
    });
  }

  function reportMissingValue(span: Span, isAnnotated: boolean): void {
    if ($.isSignature) return;
    const message = `this declaration has ${isAnnotated ? "no value" : "neither a value nor a type"}`;
    $.misuses.push(new Problem(isAnnotated ? "M0257" : "M0259", span, message, "add `=` and a value"));
  }

  const definitions = choice<ast.Declaration>("a declaration", [
    {
      ALT: () => {
        const start = $.consume(0, t.Let).startOffset;
        const pattern = $.subrule(0, rules.pattern);
        const value = initializer(0);
        const end = $.end();
        if (!value) reportMissingValue({ start, end }, pattern.kind === "annotated");
        return { kind: "let", start, end, pattern, value, otherwise: undefined };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Var).startOffset;
        const name = $.name(0);
        const type = $.option(2, annotation);
        const value = initializer(1);
        if (!value && !type) $.expect("`=` or `:`");
        const end = $.end();
        if (!value) reportMissingValue({ start, end }, true);
        return { kind: "var", start, end, name, type, value };
      },
    },
    { ALT: () => $.subrule(0, rules.typeDeclaration) },
    { ALT: () => $.subrule(0, modified) },
    {
      ALT: () => {
        const start = $.consume(0, t.Mixin).startOffset;
        const parameter = $.subrule(0, rules.plainPattern);
        const members = $.subrule(0, objectBody);
        return { kind: "mixin", start, end: $.end(), parameter, members };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Include).startOffset;
        const name = $.name(1);
        const argument = $.subrule(2, rules.expression);
        return { kind: "include", start, end: argument.end, name, argument };
      },
    },
  ]);
  $.define("definition", () => $.or(0, definitions));

  const modified = $.RULE<ast.Declaration>("modified", () => {
    const start = $.start();
    const attributes = $.option(0, () => $.subrule(0, rules.attributes));
    let context: ast.Pattern | undefined;
    const sort = $.option(1, () => {
      const written = $.subrule(0, rules.functionSort);
      context = $.option(2, () => $.subrule(0, rules.plainPattern));
      return written;
    });
    const modifiers = { start, attributes, sort: sort ?? "local", context };
    return $.or(
      0,
      choice(attributes ? "a class" : "`func` or a class", [
        { GATE: () => !attributes, ALT: () => asDeclaration(functionLiteral(modifiers)) },
        { ALT: () => classDeclaration(0, modifiers, "object", false) },
        { ALT: () => objectOrClass(modifiers) },
      ]),
    );
  });

  const headName = {
    GATE: (): boolean => AFTER_FUNCTION_NAME.has($.peek(2)) || tokenMatcher($.LA(2), t.Constant),
    DEF: (): ast.Name => $.name(0),
  };
  const functionHead = $.RULE<FunctionHead>("functionHead", () => ({
    name: $.option(0, headName),
    typeParameters: $.option(1, () => $.subrule(0, rules.typeParameters)) ?? NO_TYPE_PARAMETERS,
    parameter: $.subrule(0, rules.plainPattern),
    result: $.option(2, annotation),
  }));

  const functionBodies = choice<ast.Expression>("`{` or `=` to start the function's body", [
    { ALT: () => $.subrule(0, rules.block) },
    {
      ALT: () => {
        $.consume(0, t.Equals);
        return $.subrule(0, rules.expression);
      },
    },
  ]);
  function functionLiteral({ start, sort, context }: Modifiers): ast.FunctionLiteral {
    $.consume(0, t.Func);
    const { name, typeParameters, parameter, result } = $.subrule(0, functionHead);
    const hasBlockBody = $.peek(1) === t.OpenBrace;
    const isOmitted = $.isSignature && !hasBlockBody && $.peek(1) !== t.Equals;
    const body = isOmitted ? undefined : $.or(1, functionBodies);
    return {
      kind: "function",
      start,
      end: $.end(),
      sort,
      context,
      name,
      typeParameters,
      parameter,
      result,
      body,
      hasBlockBody,
    };
  }

  const classTail = $.RULE("classTail", () => {
    $.consume(0, t.Class);
    const head = $.subrule(0, functionHead);
    const self = $.option(0, () => {
      $.consume(0, t.Equals);
      return $.option(1, () => $.name(0));
    });
    return { ...head, self, members: $.subrule(0, objectBody) };
  });

  function classDeclaration(
    index: number,
    modifiers: Modifiers,
    objectSort: ast.ObjectSort,
    persistent: boolean,
  ): ast.Declaration {
    const tail = $.subrule(index, classTail);
    return { kind: "class", ...modifiers, end: $.end(), objectSort, persistent, ...tail };
  }

  function objectLiteral(
    { start, attributes }: Modifiers,
    sort: ast.ObjectSort,
    persistent: boolean,
  ): ast.ObjectLiteral {
    const name = $.option(3, () => $.name(0));
    const type = $.option(4, annotation);
    $.accept(5, t.Equals);
    const members = $.subrule(0, objectBody);
    return { kind: "object", start, end: $.end(), sort, persistent, attributes, name, type, members };
  }

  function objectOrClass(modifiers: Modifiers): ast.Declaration {
    const persistent = $.accept(6, t.Persistent);
    if (persistent && $.peek(1) !== t.Actor) $.expect("`actor`");
    const sort = $.consume(0, t.ObjectSort).image as ast.ObjectSort;
    const mayBeObject = modifiers.sort === "local";
    return $.or(
      2,
      choice(mayBeObject ? "a name, `class` or `{`" : "`class`", [
        { ALT: () => classDeclaration(1, modifiers, sort, persistent) },
        { GATE: () => mayBeObject, ALT: () => asDeclaration(objectLiteral(modifiers, sort, persistent)) },
      ]),
    );
  }

  const members = $.listRule("members", t.Semicolon, () => member);
  const objectBody = $.RULE("objectBody", () => {
    $.consume(0, t.OpenBrace);
    const depth = $.descend();
    const list = $.subrule(0, members);
    $.close(0, t.CloseBrace, t.Semicolon, "a declaration");
    $.depth = depth;
    return list;
  });

  const member: () => ast.Member = $.RULE("member", () => {
    const start = $.start();
    const visibility =
      $.option(0, () => $.consume(0, t.Visibility).image as ast.Member["visibility"]) ?? "private";
    const stability = $.option(1, (): ast.Member["stability"] => {
      const token = $.consume(0, t.Stability);
      return { ...t.spanOf(token), kind: token.image === "stable" ? "stable" : "transient" };
    });
    const declaration = $.subrule(0, rules.declaration);
    if (visibility === "public" && declaration.kind === "class" && !declaration.name)
      $.fail(declaration, "a public class needs a name", undefined, "M0158");
    return { start, end: declaration.end, visibility, stability, declaration };
  });
}

function asDeclaration(expression: ast.Expression): ast.Declaration {
  return { kind: "expression", start: expression.start, end: expression.end, expression };
}

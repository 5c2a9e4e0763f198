import type { IToken } from "chevrotain";
import type * as ast from "../ast.js";
import * as t from "../tokens.js";
import { choice, type Parser } from "./parser.js";

export const NO_TYPE_PARAMETERS: ast.TypeParameters = { system: false, list: [] };

/** Wraps a payload in one option for `?` and in two for `??`. */
export function wrapInOptions<Node extends ast.Type | ast.Pattern | ast.Expression>(
  mark: IToken,
  payload: Node,
): Node {
  let node = payload;
  for (let offset = mark.tokenType === t.DoubleQuestion ? 1 : 0; offset >= 0; offset--)
    node = { kind: "option", start: mark.startOffset + offset, end: payload.end, payload: node } as Node;
  return node;
}

/** Joins operands with `and`, which binds tighter, and `or`; both associate to the left. */
export function joinAndOr<Node extends ast.Type | ast.Pattern>(
  $: Parser,
  operand: (index: number) => Node,
): Node {
  const join = (kind: "and" | "or", left: Node, right: Node): Node =>
    ({ kind, start: left.start, end: right.end, left, right }) as Node;
  const { depth } = $;
  let last = operand(0);
  let earlier: Node | undefined;
  $.many(0, () => {
    const { tokenType } = $.consume(0, t.Connective);
    $.descend();
    const next = operand(1);
    if (tokenType === t.And) last = join("and", last, next);
    else [earlier, last] = [earlier ? join("or", earlier, last) : last, next];
  });
  $.depth = depth;
  return earlier ? join("or", earlier, last) : last;
}

export function defineTypes($: Parser): void {
  const { rules } = $;

  const simpleOperand = (index: number): ast.Type => $.subrule(index, rules.simpleType);
  const wholeTypes = choice<ast.Type>("a type", [
    {
      GATE: () => $.isLoneToken(),
      ALT: () => {
        const name = $.name(0);
        return { kind: "path", start: name.start, end: name.end, path: [name], arguments: [] };
      },
    },
    { ALT: () => joinAndOr($, simpleOperand) },
  ]);
  $.define("type", () => $.or(0, wholeTypes));

  $.define("annotation", () => {
    $.consume(0, t.Colon);
    return $.subrule(0, rules.type);
  });

  function finishFunction(
    index: number,
    start: number,
    sort: ast.FunctionSort,
    typeParameters: ast.TypeParameters,
    parameter: ast.Type,
  ): ast.Type {
    $.consume(index, t.Arrow);
    const result = $.subrule(index, rules.simpleType);
    return { kind: "function", start, end: result.end, sort, typeParameters, parameter, result };
  }

  const simpleTypes = choice<ast.Type>("a type", [
    {
      IGNORE_AMBIGUITIES: true,
      ALT: () => {
        const type = $.subrule(0, unaryType);
        return $.option(0, () => finishFunction(0, type.start, "local", NO_TYPE_PARAMETERS, type)) ?? type;
      },
    },
    { ALT: () => $.subrule(0, keywordType) },
    {
      ALT: () => {
        const start = $.start();
        const sort = $.option(1, () => $.subrule(0, rules.functionSort)) ?? "local";
        const typeParameters = $.option(2, () => $.subrule(0, rules.typeParameters)) ?? NO_TYPE_PARAMETERS;
        return finishFunction(1, start, sort, typeParameters, $.subrule(1, unaryType));
      },
    },
  ]);
  $.define("simpleType", () => {
    const depth = $.descend();
    const type = $.or(0, simpleTypes);
    $.depth = depth;
    return type;
  });

  $.define("functionSort", () => {
    const querySort = (index: number): ast.FunctionSort => {
      const isComposite = $.accept(index, t.Composite);
      $.consume(index, t.Query);
      return isComposite ? "composite" : "query";
    };
    return $.or(
      0,
      choice("`shared` or `query`", [
        {
          ALT: () => {
            $.consume(0, t.Shared);
            return $.option(0, () => querySort(1)) ?? "update";
          },
        },
        { ALT: () => querySort(2) },
      ]),
    );
  });

  const asyncResults = choice<ast.Type>("a type", [
    { ALT: () => $.subrule(0, unaryType) },
    { ALT: () => $.subrule(0, keywordType) },
  ]);
  const keywordTypes = choice<ast.Type>("a type", [
    {
      ALT: () => {
        const { startOffset: start, tokenType } = $.consume(0, t.AnyAsync);
        $.descend();
        const result = $.or(1, asyncResults);
        return { kind: "async", start, end: result.end, delayed: tokenType === t.AsyncStar, result };
      },
    },
    {
      ALT: () => {
        const { startOffset: start, image } = $.consume(0, t.ObjectSort);
        $.consume(0, t.OpenBrace);
        const fields = $.subrule(0, typeFields);
        $.close(0, t.CloseBrace, t.Semicolon, "a field");
        return { kind: "object", start, end: $.end(), sort: image as ast.ObjectSort, fields };
      },
    },
  ]);
  const keywordType: () => ast.Type = $.RULE("keywordType", () => $.or(0, keywordTypes));

  const unaryTypes = choice<ast.Type>("a type", [
    { ALT: () => $.subrule(0, nullaryType) },
    {
      ALT: () => {
        const mark = $.consume(0, t.OptionMark);
        $.descend();
        return wrapInOptions(mark, $.subrule(0, unaryType));
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.Weak).startOffset;
        $.descend();
        const target = $.subrule(1, unaryType);
        return { kind: "weak", start, end: target.end, target };
      },
    },
  ]);
  const unaryType: () => ast.Type = $.RULE("unaryType", () => $.or(0, unaryTypes));

  const startsSignatureType = (word: string) => (): boolean =>
    $.isSignature && $.peek(2) === t.Text && $.LA(1).image === word;
  function signatureTypeName(index: number): string {
    $.consume(index, t.Identifier);
    return $.consume(index, t.Text).image.slice(1, -1);
  }

  const nullaryTypes = choice<ast.Type>("a type", [
    {
      GATE: startsSignatureType("prim"),
      ALT: () => {
        const start = $.start();
        const name = signatureTypeName(2);
        return { kind: "primitive", start, end: $.end(), name };
      },
    },
    {
      GATE: startsSignatureType("opaque"),
      ALT: () => {
        const start = $.start();
        const name = signatureTypeName(3);
        const content = $.subrule(0, unaryType);
        return { kind: "opaque", start, end: content.end, name, content };
      },
    },
    {
      ALT: () => {
        const path = [$.name(0)];
        $.many(0, () => {
          $.consume(0, t.Dot);
          path.push($.name(1));
        });
        const list = $.option(0, pathArguments) ?? [];
        return { kind: "path", start: path[0].start, end: $.end(), path, arguments: list };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.OpenParenthesis).startOffset;
        const items = $.subrule(0, typeItems);
        $.close(0, t.CloseParenthesis, t.Comma, "a type");
        return { kind: "tuple", start, end: $.end(), items };
      },
    },
    {
      ALT: () => {
        const start = $.consume(0, t.OpenBracket).startOffset;
        const mutable = $.accept(1, t.Var);
        const element = $.subrule(0, rules.type);
        $.consume(0, t.CloseBracket);
        return { kind: "array", start, end: $.end(), mutable, element };
      },
    },
    {
      GATE: () => $.peek(2) === t.Hash,
      ALT: () => {
        const start = $.consume(0, t.OpenBrace).startOffset;
        const isEmpty = $.option(2, {
          GATE: () => $.peek(2) === t.CloseBrace,
          DEF: () => $.consume(0, t.Hash),
        });
        const tags = $.subrule(0, typeTags);
        $.close(0, t.CloseBrace, t.Semicolon, "a tag");
        return { kind: "variant", start, end: $.end(), tags: isEmpty ? [] : tags };
      },
    },
    {
      ALT: () => {
        const start = $.consume(1, t.OpenBrace).startOffset;
        const fields = $.subrule(0, typeFields);
        $.close(1, t.CloseBrace, t.Semicolon, "a field");
        return { kind: "object", start, end: $.end(), sort: "object", fields };
      },
    },
  ]);
  const nullaryType: () => ast.Type = $.RULE("nullaryType", () => $.or(0, nullaryTypes));

  function pathArguments(): ast.Type[] {
    $.consume(0, t.OpenAngle);
    const list = $.subrule(0, types);
    $.close(0, t.CloseAngle, t.Comma, "a type");
    return list;
  }

  const types = $.listRule("types", t.Comma, () => rules.type);
  const typeItems = $.listRule("typeItems", t.Comma, () => typeItem);
  const typeTags = $.listRule("typeTags", t.Semicolon, () => typeTag);
  const typeFields = $.listRule("typeFields", t.Semicolon, () => typeField);
  const typeBindings = $.listRule("typeBindings", t.Comma, () => typeBinding);

  const itemName = {
    GATE: (): boolean => $.peek(2) === t.Colon || $.peek(1) === t.Implicit,
    DEF: (): ast.Name => {
      const name = $.name(0, t.ItemName);
      $.consume(0, t.Colon);
      return name;
    },
  };
  const typeItem = $.RULE<ast.TypeItem>("typeItem", () => ({
    name: $.option(0, itemName),
    type: $.subrule(0, rules.type),
  }));

  const typeTag = $.RULE<ast.TypeTag>("typeTag", () => {
    const start = $.consume(0, t.Hash).startOffset;
    const name = $.name(0);
    const type = $.option(0, () => $.subrule(0, rules.annotation));
    return { start, end: $.end(), name, type };
  });

  const fieldTypes = choice<ast.Type>("`:`", [
    { ALT: () => $.subrule(0, rules.annotation) },
    {
      ALT: () => {
        const start = $.start();
        const typeParameters = $.option(0, () => $.subrule(0, rules.typeParameters)) ?? NO_TYPE_PARAMETERS;
        const parameter = $.subrule(0, nullaryType);
        const result = $.subrule(1, rules.annotation);
        return { kind: "function", start, end: result.end, sort: "local", typeParameters, parameter, result };
      },
    },
  ]);
  const fieldForms = choice<ast.TypeField>("a field", [
    { ALT: () => $.subrule(0, rules.typeDeclaration) },
    {
      ALT: () => {
        const start = $.consume(0, t.Var).startOffset;
        const name = $.name(0);
        const type = $.subrule(2, rules.annotation);
        return { kind: "value", start, end: type.end, name, mutable: true, type };
      },
    },
    {
      ALT: () => {
        const name = $.name(1);
        const type = $.or(1, fieldTypes);
        return { kind: "value", start: name.start, end: type.end, name, mutable: false, type };
      },
    },
  ]);
  const typeField = $.RULE("typeField", () => $.or(0, fieldForms));

  const typeBinding = $.RULE<ast.TypeParameter>("typeBinding", () => {
    const name = $.name(0);
    const bound = $.option(0, () => {
      $.consume(0, t.Subtype);
      return $.subrule(0, rules.type);
    });
    return { start: name.start, end: $.end(), name, bound };
  });

  /** `<a, b>` or `<system, a, b>`; only the first may end in a comma. */
  function angled<Item>(
    item: () => Item,
    items: () => Item[],
    expected: string,
  ): { system: boolean; list: Item[] } {
    $.consume(0, t.OpenAngle);
    const system = $.accept(1, t.System);
    const list: Item[] = [];
    $.many(0, {
      GATE: () => system,
      DEF: () => {
        $.consume(0, t.Comma);
        list.push($.subrule(0, item));
      },
    });
    const plainList = $.option(0, { GATE: () => !system, DEF: () => $.subrule(0, items) });
    $.close(0, t.CloseAngle, t.Comma, expected);
    return { system, list: plainList ?? list };
  }

  $.define("typeParameters", () => angled(typeBinding, typeBindings, "a name"));

  $.define("typeArguments", () => {
    const start = $.start();
    const { system, list } = angled(rules.type, types, "a type");
    return { start, end: $.end(), system, list };
  });

  $.define("typeDeclaration", () => {
    const start = $.consume(0, t.Type).startOffset;
    const name = $.name(0);
    const parameters = $.option(0, () => {
      $.consume(0, t.OpenAngle);
      const list = $.subrule(0, typeBindings);
      $.close(0, t.CloseAngle, t.Comma, "a name");
      return list;
    });
    $.consume(0, t.Equals);
    const type = $.subrule(0, rules.type);
    return { kind: "type", start, end: type.end, name, parameters: parameters ?? [], type };
  });
}

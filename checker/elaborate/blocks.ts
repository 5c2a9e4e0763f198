import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import { isUnit } from "../classify.js";
import { isSubtype } from "../subtype.js";
import type { Block, Statement } from "../tree.js";
import { UNIT, type Type } from "../types.js";
import type { Context } from "./context.js";
import { declare } from "./declarations.js";
import { describeMismatch, requireSubtype } from "./mismatch.js";
import { Scope } from "./scope.js";

type BlockSyntax = Span & { readonly declarations: readonly Syntax.Declaration[] };

/** Every name of a block is declared before any of it is checked, since all of it can see them. */
export function elaborateBlock(syntax: BlockSyntax, outer: Context, expected?: Type): Block {
  const { start, end } = syntax;
  const context = { ...outer, scope: new Scope(outer.scope, start), isExported: false };
  const last = syntax.declarations.length - 1;
  const statements = syntax.declarations
    .map((declaration) => declare(declaration, context, syntax))
    .map((declared, index) => declared.elaborate(index === last ? expected : UNIT));
  const type = valueTypeOf(statements[last]);
  if (expected && last < 0 && !isSubtype(UNIT, expected)) {
    outer.file.error(
      syntax,
      "M0136",
      "this block is empty, but a value is expected",
      describeMismatch(UNIT, expected),
    );
  } else if (expected && last >= 0 && statements[last].kind !== "expression" && !isUnit(expected)) {
    requireSubtype(
      type,
      expected,
      statements[last],
      context,
      "M0096",
      "this declaration ends its block, and has the wrong type",
    );
  }
  return { kind: "block", start, end, type: expected ?? type, statements };
}

function valueTypeOf(statement: Statement | undefined): Type {
  switch (statement?.kind) {
    case "expression":
      return statement.expression.type;
    case "let":
      return statement.value.usedAt ?? statement.value.type;
    case "function":
    case "class":
      return statement.value.type;
    default:
      return UNIT;
  }
}

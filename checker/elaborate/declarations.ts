// Declaring the names of one declaration now, and checking it later.
import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import type { Statement } from "../tree.js";
import type { ObjectType, Type } from "../types.js";
import { declareClass } from "./classes.js";
import type { Context } from "./context.js";
import { defineAlias } from "./definitions.js";
import { check, infer } from "./expressions.js";
import { resolveFunctionType, withDeferredBody } from "./functions.js";
import { LazyOrigin } from "./lazy-origin.js";
import { declareInclude } from "./mixins.js";
import { declareType, declareVariable } from "./names.js";
import type { Variable } from "./scope.js";
import { declareLet, declareVar } from "./variables.js";

export interface Declared {
  readonly variables: readonly Variable[];
  readonly typeNames: readonly string[];
  /** The public members that an `include` brings. */
  readonly included?: ObjectType;
  /** The stable variables that an `include` brings. */
  readonly stableVariables?: readonly Variable[];
  /** `expected` applies if it is an expression. */
  elaborate(expected: Type | undefined): Statement;
}

/** `block` is the span of all the declarations of the context's scope. */
export function declare(syntax: Syntax.Declaration, context: Context, block: Span): Declared {
  const { start, end } = syntax;
  switch (syntax.kind) {
    case "expression":
      return declareExpression(syntax.expression, context);
    case "let":
      return declareLet(syntax, context);
    case "var":
      return declareVar(syntax, context);
    case "class":
      return declareClass(syntax, context, block);
    case "type": {
      const definition = defineAlias(syntax, context, block);
      declareType(syntax.name, definition, context);
      return {
        variables: [],
        typeNames: [definition.name],
        elaborate: () => ({ kind: "type", start, end, definition }),
      };
    }
    case "include":
      return declareInclude(syntax, context, false);
    case "mixin":
      return rejected(syntax, "M0228", "a mixin must be the only declaration of its file", context);
  }
}

export function rejected({ start, end }: Span, code: string, message: string, { file }: Context): Declared {
  const expression = file.reject({ start, end }, code, message);
  return { variables: [], typeNames: [], elaborate: () => ({ kind: "expression", start, end, expression }) };
}

function declareExpression(syntax: Syntax.Expression, context: Context): Declared {
  const { start, end } = syntax;
  if (syntax.kind === "function" && syntax.name) return declareFunction(syntax, syntax.name, context);
  if (syntax.kind === "object" && syntax.name) {
    const { name } = syntax;
    const pattern: Syntax.Pattern = { kind: "variable", start: name.start, end: name.end, name };
    return declareLet({ kind: "let", start, end, pattern, value: { ...syntax, name: undefined } }, context);
  }
  return {
    variables: [],
    typeNames: [],
    elaborate: (expected) => {
      const expression = expected ? check(syntax, expected, context) : infer(syntax, context);
      return { kind: "expression", start, end, expression };
    },
  };
}

function declareFunction(syntax: Syntax.FunctionLiteral, name: Syntax.Name, context: Context): Declared {
  const { start, end } = syntax;
  const binding = declareVariable(name, context);
  const origin = new LazyOrigin(syntax, "function", [binding], context, () => {
    const signature = resolveFunctionType(syntax, context);
    binding.type = signature.type;
    return signature;
  });
  const elaborate = (): Statement => {
    const { type, context: inner } = origin.result;
    return { kind: "function", start, end, binding, value: withDeferredBody(syntax, type, inner) };
  };
  return { variables: [binding], typeNames: [], elaborate };
}

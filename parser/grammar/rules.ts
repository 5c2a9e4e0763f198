import type * as ast from "../ast.js";

export type Rule<Result> = () => Result;

/** The result of each rule that one area of the grammar offers to the others. */
interface Results {
  program: Pick<ast.Program, "imports" | "declarations">;

  type: ast.Type;
  /** Without `and` or `or` at the top. */
  simpleType: ast.Type;
  /** `: T` */
  annotation: ast.Type;
  typeArguments: ast.TypeArguments;
  typeParameters: ast.TypeParameters;
  typeDeclaration: ast.TypeDeclaration;
  functionSort: ast.FunctionSort;

  pattern: ast.Pattern;
  /** A plain pattern or an object pattern. */
  nullaryPattern: ast.Pattern;
  /** A name, `_`, a literal or parentheses. */
  plainPattern: ast.Pattern;

  expression: ast.Expression;
  /** A block or an expression. */
  body: ast.Expression;
  block: ast.Block;
  /** An expression made of operators, assignments included. */
  operation: ast.Expression;
  postfix: ast.Expression;
  nullary: ast.Expression;
  /** A literal or parentheses. */
  plain: ast.Expression;
  /** `(a, b)` */
  expressionList: ast.Expression[];
  attributes: ast.Parenthetical;

  declaration: ast.Declaration;
  /** A declaration that starts with a keyword, short of the `else` of a `let`. */
  definition: ast.Declaration;
}

export type Rules = { [Name in keyof Results]: Rule<Results[Name]> };

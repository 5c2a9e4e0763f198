import { defineDeclarations } from "./declarations.js";
import { defineExpressions } from "./expressions.js";
import { defineOperands } from "./operands.js";
import { defineOperators } from "./operators.js";
import { Parser } from "./parser.js";
import { definePatterns } from "./patterns.js";
import { defineTypes } from "./types.js";

/** Validation checks the grammar for ambiguity and left recursion, and is too slow for every start. */
export function createParser(validate: boolean): Parser {
  const parser = new Parser(validate);
  defineTypes(parser);
  definePatterns(parser);
  defineOperands(parser);
  defineOperators(parser);
  defineExpressions(parser);
  defineDeclarations(parser);
  parser.performSelfAnalysis();
  return parser;
}

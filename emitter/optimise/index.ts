// Nat and Int are bigints, and every operation on one allocates. This pass proves bounds on the module's
// integers, and keeps those that always fit in a number as one. Only locals and the parameters and
// results of private functions change type: whatever other code can see stays a bigint.
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { chooseNumbers } from "./choose.js";
import { Findings } from "./findings.js";
import { packFlagArrays } from "./flag-arrays.js";
import { followBlock } from "./follow-statements.js";
import { mapBlock, mapExpression, mapStatement, type Mapper } from "./map-tree.js";
import { Rewriter } from "./rewrite.js";
import { Usage } from "./usage.js";

/** Gives every place in the tree a node of its own, and spells `x += y` out as `x = x + y`. */
const NORMALISER: Mapper = {
  expression: (node) => mapExpression(node, NORMALISER),
  statement(node) {
    if (node.kind !== "assign" || !node.operator || node.target.kind !== "name")
      return mapStatement(node, NORMALISER);
    const value = ts.binary(node.target, node.operator, node.value);
    return mapStatement({ ...node, operator: undefined, value }, NORMALISER);
  },
};

export function optimise(context: Context, statements: readonly Ts.Statement[]): readonly Ts.Statement[] {
  const code = mapBlock(ts.block(statements), NORMALISER);
  const exported = context.exports.map(({ name }) => name);
  const findings = new Findings(context, new Usage(code.statements, exported));
  followBlock(findings, code);
  for (const name of exported) findings.variables.get(name)?.expose();
  findings.ranges.solve();
  chooseNumbers([...findings.variables.values(), ...findings.results.values()], findings.roots);
  const rewriter = new Rewriter(findings);
  const rewritten = packFlagArrays(findings, mapBlock(code, rewriter)).statements;
  return [...rewriter.tags.declarations(), ...rewritten];
}

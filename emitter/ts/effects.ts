// What may be dropped, repeated or moved without changing what a program does.
import type * as Ts from "./tree.js";
import { forEachChild } from "./walk.js";

/** Whether evaluating `root` runs a node that passes `test`. Creating a closure runs nothing inside it. */
export function runs(root: Ts.AnyNode, test: (node: Ts.AnyNode) => boolean): boolean {
  if (root.kind === "arrow" || root.kind === "accessor") return false;
  let found = test(root);
  if (!found) forEachChild(root, (child) => (found ||= runs(child, test)));
  return found;
}

export function isEffect(node: Ts.AnyNode): boolean {
  return node.kind === "call" ? !node.pure : node.kind === "unary" && node.operator === "await";
}

function readsMutable(node: Ts.AnyNode): boolean {
  if (node.kind === "name") return node.name.mutable === true;
  return node.kind === "index" || (node.kind === "member" && node.mutable === true);
}

export function hasEffects(expression: Ts.Expression): boolean {
  return runs(expression, isEffect);
}

/** Whether it can be evaluated later, after other statements, with the same outcome. */
export function isStable(expression: Ts.Expression): boolean {
  return !runs(expression, (node) => isEffect(node) || readsMutable(node));
}

/** Whether it is a variable or a chain of members of one: cheap to repeat, and narrowed by TypeScript. */
export function isPath(expression: Ts.Expression): boolean {
  return expression.kind === "member" ? isPath(expression.target) : expression.kind === "name";
}

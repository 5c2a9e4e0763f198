import { forEachChild, type Visitor } from "../../checker/passes/walk.js";
import type { Expression } from "../../checker/tree.js";

/** Whether evaluating `root` itself, not a function or an `async` block in it, meets a node that passes `test`. */
export function evaluates(root: Expression, test: (node: Expression) => boolean): boolean {
  let isFound = false;
  const visitor: Visitor = {
    expression(node) {
      isFound ||= test(node);
      const isClosure = node.kind === "function" || node.kind === "async";
      if (isFound) return;
      if (!isClosure) forEachChild(node, visitor);
      else if (node.kind === "async" && node.attributes) visitor.expression(node.attributes);
    },
  };
  visitor.expression(root);
  return isFound;
}

export function awaits(body: Expression): boolean {
  return evaluates(body, (node) => node.kind === "await");
}

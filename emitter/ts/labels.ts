import { isReserved } from "./spelling.js";
import type * as Ts from "./tree.js";
import { forEachChild } from "./walk.js";

type Breakable = Ts.Loop | Extract<Ts.Statement, { kind: "switch" | "block" }>;

/** Spells the labels that jumps need, and returns the jumps that must name theirs. */
export function chooseLabels(module: Ts.Module): ReadonlySet<Ts.Statement> {
  const labelledJumps = new Set<Ts.Statement>();
  const enclosing: Breakable[] = [];
  const needed = new Set<Ts.JumpTarget>();
  const ancestors = new Map<Ts.JumpTarget, readonly Breakable[]>();

  function visit(node: Ts.AnyNode): void {
    if (node.kind === "break" || node.kind === "continue") {
      const nearest = enclosing.findLast(
        ({ kind }) => kind !== "block" && (kind !== "switch" || node.kind === "break"),
      );
      if (nearest?.label === node.label) return;
      labelledJumps.add(node);
      needed.add(node.label);
    } else if ("label" in node && node.label) {
      ancestors.set(node.label, [...enclosing]);
      enclosing.push(node as Breakable);
      forEachChild(node, visit);
      enclosing.pop();
    } else {
      forEachChild(node, visit);
    }
  }

  module.statements.forEach(visit);
  for (const [label, outer] of ancestors) {
    if (!needed.has(label)) continue;
    const isTaken = (text: string): boolean =>
      isReserved(text, false) || outer.some((statement) => statement.label?.text === text);
    let text = label.preferred;
    for (let number = 2; isTaken(text); number++) text = `${label.preferred}${number}`;
    label.text = text;
  }
  return labelledJumps;
}

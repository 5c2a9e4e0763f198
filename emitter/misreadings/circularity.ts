import type * as Ts from "../ts/tree.js";
import { forEachChild, namesBoundBy } from "../ts/walk.js";
import type { Misreadings } from "./index.js";
import { Paths } from "./paths.js";

/** Finds constants such as `next` in `const next = node.next; node = next`, when a loop is around both. */
export function findCircularInference(module: Ts.Module, { misinferred }: Misreadings): void {
  const paths = new Paths();
  /** What TypeScript looks at to find the type of a path. */
  const dependencies = new Map<string, Set<string>>();
  const inferred: { keys: string[]; blame: object }[] = [];

  function depend(key: string, node: Ts.AnyNode): void {
    const path = paths.of(node);
    if (path !== undefined) dependencies.set(key, (dependencies.get(key) ?? new Set<string>()).add(path));
    if (node.kind === "call" && !mayBeGeneric(node)) depend(key, node.callee);
    else if (!hasWrittenType(node)) forEachChild(node, (child) => depend(key, child));
  }

  function visit(node: Ts.AnyNode, isInLoop: boolean): void {
    // An annotated union is still narrowed to the type of its value.
    if (node.kind === "declare" && node.value && node.type?.kind !== "keywordType") {
      const keys = namesBoundBy(node.target).map((name) => paths.ofName(name));
      for (const key of keys) depend(key, node.value);
      if (node.blame && !node.type) inferred.push({ keys, blame: node.blame });
    } else if (node.kind === "assign" && node.narrows && isInLoop) {
      const key = paths.of(node.target);
      if (key !== undefined) depend(key, node.value);
    }
    const isLoop = "label" in node && "body" in node;
    forEachChild(node, (child) => visit(child, isInLoop || isLoop));
  }

  function dependsOnItself(key: string): boolean {
    const reached = new Set(dependencies.get(key));
    for (const path of reached) for (const next of dependencies.get(path) ?? []) reached.add(next);
    return reached.has(key);
  }

  for (const statement of module.statements) visit(statement, false);
  const needed = new Set([...dependencies.values()].flatMap((keys) => [...keys]));
  for (const { keys, blame } of inferred) {
    if (!keys.some((key) => needed.has(key) && dependsOnItself(key))) continue;
    misinferred.add(blame);
    for (const key of keys) dependencies.delete(key);
  }
}

/** TypeScript takes any other call's type from its callee alone. */
function mayBeGeneric({ callee, typeArguments, blame }: Ts.Call): boolean {
  return (
    typeArguments !== undefined ||
    blame !== undefined ||
    (callee.kind === "name" && callee.name.rank === "invented")
  );
}

function hasWrittenType(node: Ts.AnyNode): boolean {
  return node.kind === "arrow" ? node.result !== undefined : node.kind === "cast" && node.type !== undefined;
}

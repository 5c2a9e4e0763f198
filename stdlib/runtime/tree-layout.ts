// `==` and `debug_show` look inside a pure/Map or pure/Set. Their trees have the form that Motoko's have,
// so each can be spelled out as the record of variants that Motoko would hold.
import type { Map as PureMap } from "../core/pure/Map.js";
import type { Set as PureSet } from "../core/pure/Set.js";
import type { Tree } from "../internal/collections/red-black.js";
import { resolveShape, Shape } from "./shape.js";
import { trap } from "./trap.js";

type OpaqueShape = Extract<Shape, { kind: "opaque" }>;

const LEAF = { tag: "leaf" };

/** The shape of what `layoutOf` gives. */
export function layoutShape({ name, item }: OpaqueShape): Shape {
  const entry = resolveShape(item);
  const parts = name === "core/pure/Map" && entry.kind === "tuple" ? entry.items : [item];
  const subtree = Shape.lazy(() => tree);
  const node = Shape.tuple(subtree, ...parts, subtree);
  const tree: Shape = Shape.variant({ red: node, black: node, leaf: Shape.Unit });
  return Shape.record({ root: tree, size: Shape.Nat });
}

/** Motoko's value for a pure/Map or pure/Set. Other built-in collections have none, and trap. */
export function layoutOf(collection: unknown, { name }: OpaqueShape): unknown {
  const { entryTree, elementTree, count } = collection as PureMap<unknown, unknown> & PureSet<unknown>;
  if (name === "core/pure/Map") return { root: spellOut(entryTree, true), size: BigInt(count) };
  if (name === "core/pure/Set") return { root: spellOut(elementTree, false), size: BigInt(count) };
  trap(`== and debug_show are not defined for ${name}`);
}

function spellOut(node: Tree<unknown, unknown>, hasValues: boolean): unknown {
  if (node === null) return LEAF;
  const left = spellOut(node.left, hasValues);
  const right = spellOut(node.right, hasValues);
  return {
    tag: node.isRed ? "red" : "black",
    value: hasValues ? [left, node.key, node.value, right] : [left, node.key, right],
  };
}

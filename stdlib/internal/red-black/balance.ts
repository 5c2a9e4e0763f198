// Okasaki's rotations for insertion and Kahrs's for deletion, which give upstream's trees their shape.
import { trap } from "../../runtime/trap.js";
import { BLACK, RED, type Layout } from "./layout.js";

export function asRed<T, N extends T, K>(layout: Layout<T, N, K>, tree: T): N | undefined {
  return layout.isNode(tree) && layout.isRed(tree) ? tree : undefined;
}

export function asBlack<T, N extends T, K>(layout: Layout<T, N, K>, tree: T): N | undefined {
  return layout.isNode(tree) && !layout.isRed(tree) ? tree : undefined;
}

export function paint<T, N extends T, K>(layout: Layout<T, N, K>, isRed: boolean, node: N): N {
  return layout.node(isRed, layout.left(node), node, layout.right(node));
}

export function blackenRoot<T, N extends T, K>(layout: Layout<T, N, K>, tree: T): T {
  const red = asRed(layout, tree);
  return red ? paint(layout, BLACK, red) : tree;
}

function reddenBlack<T, N extends T, K>(layout: Layout<T, N, K>, tree: T): N {
  return paint(layout, RED, asBlack(layout, tree) ?? trap(`${layout.name}.red`));
}

/** `middle` as a red root over `low` and `high`, which take its children and are given a colour. */
export function lift<T, N extends T, K>(
  layout: Layout<T, N, K>,
  isRed: boolean,
  left: T,
  low: N,
  middle: N,
  high: N,
  right: T,
): N {
  return layout.node(
    RED,
    layout.node(isRed, left, low, layout.left(middle)),
    middle,
    layout.node(isRed, layout.right(middle), high, right),
  );
}

/** A black node, rotated if `left` is red with a red child. */
export function balanceLeft<T, N extends T, K>(layout: Layout<T, N, K>, left: T, content: N, right: T): N {
  const child = asRed(layout, left);
  if (child) {
    const outer = asRed(layout, layout.left(child));
    if (outer)
      return layout.node(
        RED,
        paint(layout, BLACK, outer),
        child,
        layout.node(BLACK, layout.right(child), content, right),
      );
    const inner = asRed(layout, layout.right(child));
    if (inner) return lift(layout, BLACK, layout.left(child), child, inner, content, right);
  }
  return layout.node(BLACK, left, content, right);
}

/** A black node, rotated if `right` is red with a red child. */
export function balanceRight<T, N extends T, K>(layout: Layout<T, N, K>, left: T, content: N, right: T): N {
  const child = asRed(layout, right);
  if (child) {
    const outer = asRed(layout, layout.right(child));
    if (outer)
      return layout.node(
        RED,
        layout.node(BLACK, left, content, layout.left(child)),
        child,
        paint(layout, BLACK, outer),
      );
    const inner = asRed(layout, layout.left(child));
    if (inner) return lift(layout, BLACK, left, content, inner, child, layout.right(child));
  }
  return layout.node(BLACK, left, content, right);
}

/** A node whose `left` has lost one black level. */
export function mendLeft<T, N extends T, K>(layout: Layout<T, N, K>, left: T, content: N, right: T): N {
  const red = asRed(layout, left);
  if (red) return layout.node(RED, paint(layout, BLACK, red), content, right);
  if (!layout.isNode(right)) trap("balLeft");
  if (!layout.isRed(right)) return balanceRight(layout, left, content, paint(layout, RED, right));
  const inner = asBlack(layout, layout.left(right)) ?? trap("balLeft");
  const high = balanceRight(layout, layout.right(inner), right, reddenBlack(layout, layout.right(right)));
  return layout.node(RED, layout.node(BLACK, left, content, layout.left(inner)), inner, high);
}

/** A node whose `right` has lost one black level. */
export function mendRight<T, N extends T, K>(layout: Layout<T, N, K>, left: T, content: N, right: T): N {
  const red = asRed(layout, right);
  if (red) return layout.node(RED, left, content, paint(layout, BLACK, red));
  if (!layout.isNode(left)) trap("balRight");
  if (!layout.isRed(left)) return balanceLeft(layout, paint(layout, RED, left), content, right);
  const inner = asBlack(layout, layout.right(left)) ?? trap("balRight");
  const low = balanceLeft(layout, reddenBlack(layout, layout.left(left)), left, layout.left(inner));
  return layout.node(RED, low, inner, layout.node(BLACK, layout.right(inner), content, right));
}

/** The two children of a removed node as one tree. */
export function fuse<T, N extends T, K>(layout: Layout<T, N, K>, low: T, high: T): T {
  if (!layout.isNode(low)) return high;
  if (!layout.isNode(high)) return low;
  const isRed = layout.isRed(low);
  if (isRed !== layout.isRed(high)) {
    return isRed
      ? layout.node(RED, layout.left(low), low, fuse(layout, layout.right(low), high))
      : layout.node(RED, fuse(layout, low, layout.left(high)), high, layout.right(high));
  }
  const seam = fuse(layout, layout.right(low), layout.left(high));
  const redSeam = asRed(layout, seam);
  if (redSeam) return lift(layout, isRed, layout.left(low), low, redSeam, high, layout.right(high));
  const right = layout.node(isRed, seam, high, layout.right(high));
  return isRed
    ? layout.node(RED, layout.left(low), low, right)
    : mendLeft(layout, layout.left(low), low, right);
}

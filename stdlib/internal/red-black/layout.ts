/**
 * How one library spells its red-black trees. Programs can see and store the nodes, so the shared
 * algorithms work on each library's own. `Node` is any `Tree` but the leaf.
 */
export interface Layout<Tree, Node extends Tree, Key> {
  /** The module's name in trap messages. */
  readonly name: string;
  isNode(tree: Tree): tree is Node;
  isRed(node: Node): boolean;
  key(node: Node): Key;
  left(node: Node): Tree;
  right(node: Node): Tree;
  /** A node with the key and value of `content`. */
  node(isRed: boolean, left: Tree, content: Node, right: Tree): Node;
}

export const RED = true;
export const BLACK = false;
export const LEAF = { tag: "leaf" } as const;

/**
 * How saved state reads and rebuilds one opaque collection through its logical content. Creating and
 * filling are separate steps because a collection may contain itself.
 */
export interface CollectionStorage<Collection = unknown, Item = unknown> {
  /** As after `opaque` in the signature file. Part of the state format. */
  readonly name: string;
  items(collection: Collection): readonly Item[];
  create(): Collection;
  /** Gets the items in the order that `items` gave them, so it needs no `compare`. */
  fill(collection: Collection, items: readonly Item[]): void;
}

// How saved state reads and rebuilds each opaque collection. The names and the order of the items are part
// of the state format.
import type { Map as CoreMap } from "../core/Map.js";
import * as PriorityQueue from "../core/PriorityQueue.js";
import * as PureMap from "../core/pure/Map.js";
import * as RealTimeQueue from "../core/pure/RealTimeQueue.js";
import * as PureSet from "../core/pure/Set.js";
import type { Set as CoreSet } from "../core/Set.js";
import * as Stack from "../core/Stack.js";
import { valuesOf } from "../runtime/iter.js";
import type { CollectionStorage } from "../runtime/storage.js";
import { ASCENDING, readEntry, readKey, walk } from "./collections/b-tree-walk.js";
import { emptyTree, storeLast } from "./collections/b-tree.js";
import type { Entry } from "./collections/entries.js";
import { toArray } from "./collections/iter-consumers.js";
import * as linked from "./collections/linked-list.js";
import * as lists from "./collections/list.js";
import * as queues from "./collections/queue.js";
import { fromSorted } from "./collections/red-black.js";

type AnyEntry = Entry<unknown, unknown>;

const list: CollectionStorage<lists.List<unknown>> = {
  name: "core/List",
  items: (collection) => collection.items,
  create: () => lists.listOf<unknown>([]),
  fill: (collection, items) => items.forEach((item) => lists.add(collection, item)),
};

/** Front first. */
const queue: CollectionStorage<queues.Queue<unknown>> = {
  name: "core/Queue",
  items: (collection) => toArray(queues.values(collection)),
  create: queues.empty,
  fill: (collection, items) => items.forEach((item) => queues.pushBack(collection, item)),
};

/** Top first. */
const stack: CollectionStorage<Stack.Stack<unknown>> = {
  name: "core/Stack",
  items: Stack.toArray,
  create: Stack.empty,
  fill: (collection, items) => become(collection, Stack.fromPure(linked.fromArray(items))),
};

/** A binary heap, level by level, which keeps the order among equal priorities. */
const priorityQueue: CollectionStorage<PriorityQueue.PriorityQueue<unknown>> = {
  name: "core/PriorityQueue",
  items: (collection) => list.items(collection.heap),
  create: PriorityQueue.empty,
  fill: (collection, items) => list.fill(collection.heap, items),
};

/** Least key first, as in the other maps and sets. */
const map: CollectionStorage<CoreMap<unknown, unknown>, AnyEntry> = {
  name: "core/Map",
  items: (collection) => toArray(walk<unknown, unknown, AnyEntry>(collection, ASCENDING, readEntry)),
  create: emptyTree,
  fill: (collection, items) => items.forEach((entry) => storeLast(collection, entry[0], entry[1])),
};

const set: CollectionStorage<CoreSet<unknown>> = {
  name: "core/Set",
  items: (collection) => toArray(walk(collection, ASCENDING, readKey)),
  create: emptyTree,
  fill: (collection, items) => items.forEach((item) => storeLast(collection, item, undefined)),
};

const pureMap: CollectionStorage<PureMap.Map<unknown, unknown>, AnyEntry> = {
  name: "core/pure/Map",
  items: (collection) => toArray(PureMap.entries(collection)),
  create: PureMap.empty,
  fill: (collection, items) => {
    const keys = items.map((entry) => entry[0]);
    become(collection, { entryTree: fromSorted(keys, (index) => items[index][1]), count: items.length });
  },
};

const pureSet: CollectionStorage<PureSet.Set<unknown>> = {
  name: "core/pure/Set",
  items: (collection) => toArray(PureSet.values(collection)),
  create: PureSet.empty,
  fill: (collection, items) =>
    become(collection, { elementTree: fromSorted(items, () => undefined), count: items.length }),
};

/** Front first. */
const realTimeQueue: CollectionStorage<RealTimeQueue.Queue<unknown>> = {
  name: "core/pure/RealTimeQueue",
  items: (collection) => toArray(RealTimeQueue.values(collection)),
  create: RealTimeQueue.empty,
  fill: (collection, items) => become(collection, RealTimeQueue.fromIter(valuesOf(items))),
};

/** Fills a collection by replacing its fields, which is safe while only the loader holds it. */
function become<Collection extends object>(created: Collection, filled: Collection): void {
  Object.assign(created, filled);
}

const storages: readonly CollectionStorage[] = [
  list,
  queue,
  stack,
  priorityQueue,
  map,
  set,
  pureMap,
  pureSet,
  realTimeQueue,
];

/** The storage of the collection that a signature file declares as `opaque "name"`. */
export function storageNamed(name: string): CollectionStorage | undefined {
  return storages.find((storage) => storage.name === name);
}

// moc's experimental tracking of blobs that stand for files stored elsewhere. A canister keeps them in a hash
// table of weak references, and asks which have been collected. Here none ever is, so there is no table.
import { at, put } from "../runtime/arrays.js";
import { compareBlob } from "../runtime/blob.js";
import { currentEpoch, touch, willWrite } from "../runtime/journal.js";
import { trap } from "../runtime/trap.js";
import type { Weak } from "../runtime/weak.js";
import { encodeUtf8, hashBlob } from "./bytes.js";

export type __WeakRef = { readonly ref: Weak<Uint8Array> };

export type __List = {
  readonly index: bigint;
  next: __List | null;
  readonly originalBlob: Uint8Array;
  readonly value: __WeakRef | null;
};

export type BlobIterator = {
  readonly size: () => bigint;
  readonly nextDeadBlob: () => Uint8Array;
  readonly isBlobLive: (blob: Uint8Array) => boolean;
  readonly pruneDeadBlobs: (confirmed: readonly Uint8Array[]) => void;
};

const BUCKET_COUNT = 16_384;
const STORAGE_PREFIX = "!caf!";

function bucketOf(blob: Uint8Array): number {
  return hashBlob(Uint8Array.from([...encodeUtf8(STORAGE_PREFIX), ...blob])) % BUCKET_COUNT;
}

function isDead(entry: __List): boolean {
  return entry.value !== null && entry.value.ref.get() === null;
}

function entriesOf(table: readonly __List[], bucket: number): __List[] {
  const entries: __List[] = [];
  for (let entry: __List | null = at(table, bucket); entry !== null; entry = entry.next) entries.push(entry);
  return entries;
}

function deadEntries(table: readonly __List[]): __List[] {
  return Array.from({ length: BUCKET_COUNT }, (_, bucket) => entriesOf(table, bucket).filter(isDead)).flat();
}

function prune(table: __List[], blob: Uint8Array): void {
  const bucket = bucketOf(blob);
  const entries = entriesOf(table, bucket);
  const position = entries.findIndex((entry) => isDead(entry) && compareBlob(entry.originalBlob, blob) === 0);
  if (position === 0 && entries.length > 1) put(table, bucket, entries[1]);
  if (position <= 0) return;
  willWrite(entries[position - 1], "next");
  entries[position - 1].next = entries[position].next;
}

export function BlobIterator(table: __List[]): BlobIterator {
  const cursor = { dead: undefined as __List[] | undefined, position: 0, epoch: currentEpoch() };
  return {
    size: () => BigInt(deadEntries(table).length),
    nextDeadBlob: () => {
      touch(cursor);
      cursor.dead ??= deadEntries(table);
      return cursor.dead.at(cursor.position++)?.originalBlob ?? new Uint8Array();
    },
    isBlobLive: (blob) => {
      const entry = entriesOf(table, bucketOf(blob)).find(
        ({ originalBlob }) => compareBlob(originalBlob, blob) === 0,
      );
      return entry !== undefined && entry.value !== null && !isDead(entry);
    },
    pruneDeadBlobs: (confirmed) => confirmed.forEach((blob) => prune(table, blob)),
  };
}

export function __getDedupTable(): __List[] | null {
  return null;
}

export function getDeadBlobs(): readonly Uint8Array[] | null {
  return null;
}

export function isStorageBlobLive(_blob: Uint8Array): boolean {
  return false;
}

/** Traps, as compiled Motoko does while it has no table. */
export function pruneConfirmedDeadBlobs(_confirmed: readonly Uint8Array[]): void {
  trap("pattern failed");
}

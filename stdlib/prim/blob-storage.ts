// moc's experimental tracking of blobs that stand for files stored elsewhere. A canister enters each that it
// receives in a hash table of weak references, and asks which have been collected. Here none ever is.
import { at, put } from "../runtime/arrays.js";
import { compareBlob } from "../runtime/blob.js";
import { currentHost } from "../runtime/host.js";
import { currentEpoch, onUndo, touch, willWrite } from "../runtime/journal.js";
import type { StableMemory } from "../runtime/region.js";
import { trap } from "../runtime/trap.js";
import { Weak } from "../runtime/weak.js";
import { hashBlob } from "./bytes.js";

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
/** `!caf!` */
const STORAGE_PREFIX = [0x21, 0x63, 0x61, 0x66, 0x21];

/** A canister's table lasts as long as its stable memory. */
const tables = new WeakMap<StableMemory, __List[]>();

function bucketOf(blob: Uint8Array): number {
  return hashBlob(Uint8Array.from([...STORAGE_PREFIX, ...blob])) % BUCKET_COUNT;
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

function createTable(): __List[] {
  const { stableMemory } = currentHost();
  const end: __List = { index: 0n, next: null, originalBlob: new Uint8Array(), value: null };
  const table = Array.from({ length: BUCKET_COUNT }, () => ({ ...end }));
  tables.set(stableMemory, table);
  onUndo(() => tables.delete(stableMemory));
  return table;
}

/** Notes a blob that arrived in a message, if it stands for a stored file. */
export function trackStorageBlob(blob: Uint8Array): Uint8Array {
  if (STORAGE_PREFIX.some((byte, index) => blob[index] !== byte)) return blob;
  const originalBlob = blob.slice(STORAGE_PREFIX.length);
  if (!isStorageBlobLive(originalBlob)) {
    const table = __getDedupTable() ?? createTable();
    const bucket = bucketOf(originalBlob);
    const next = table[bucket];
    put(table, bucket, {
      index: next.index + 1n,
      next,
      originalBlob,
      value: { ref: new Weak<Uint8Array>(blob) },
    });
  }
  return blob;
}

export function __getDedupTable(): __List[] | null {
  return tables.get(currentHost().stableMemory) ?? null;
}

export function getDeadBlobs(): readonly Uint8Array[] | null {
  const table = __getDedupTable();
  return table && deadEntries(table).map((entry) => entry.originalBlob);
}

export function isStorageBlobLive(blob: Uint8Array): boolean {
  const table = __getDedupTable();
  return table !== null && BlobIterator(table).isBlobLive(blob);
}

/** Traps while there is no table, as compiled Motoko does. */
export function pruneConfirmedDeadBlobs(confirmed: readonly Uint8Array[]): void {
  BlobIterator(__getDedupTable() ?? trap("pattern failed")).pruneDeadBlobs(confirmed);
}

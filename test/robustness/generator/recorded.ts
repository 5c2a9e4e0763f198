// Batches whose answers from compiled Motoko are checked in, since compiling them is slow and needs Node 24.
import { createHash } from "node:crypto";
import { CALLS_PER_CASE, focusedBatch, operatorBatch, randomBatch, type Batch } from "./batch.js";

export const RECORDED = [
  { name: "operators", batch: () => operatorBatch(1) },
  { name: "focused", batch: () => focusedBatch(1, 200) },
  { name: "programs", batch: () => randomBatch(1, 800) },
].map((each) => ({ ...each, file: new URL(`${each.name}.digests`, import.meta.url) }));

const digestOf = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 10);

/** A digest of the batch's code, then one of each case's outcomes. */
export function digestsOf({ code, caseCount }: Batch, outcomes: readonly string[]): string[] {
  const ofCase = (_: unknown, index: number): string =>
    JSON.stringify(outcomes.slice(index * CALLS_PER_CASE, (index + 1) * CALLS_PER_CASE));
  return [code, ...Array.from({ length: caseCount }, ofCase)].map(digestOf);
}

// Moves past values that the reader has no use for, checking that they are well formed.
import { FIXED_WIDTHS } from "./primitives.js";
import type { Quota } from "./quota.js";
import { malformed, type Reader } from "./reader.js";
import type { CandidType, PrimitiveName } from "./types.js";

/** Records take no bytes of their own, so only this bounds a cycle of them. */
const MAX_RECORD_DEPTH = 100;

interface Run {
  readonly type: CandidType;
  count: number;
  /** How many records lie directly around these values. */
  readonly recordDepth: number;
}

export function skip(reader: Reader, quota: Quota, type: CandidType): void {
  const pending: Run[] = [{ type, count: 1, recordDepth: 0 }];
  for (let run = pending.pop(); run !== undefined; run = pending.pop()) {
    if (--run.count > 0) pending.push(run);
    if (run.recordDepth > MAX_RECORD_DEPTH) malformed("skip_any: too deeply nested record");
    quota.spend(1);
    skipOpening(reader, quota, run, pending);
  }
}

function skipOpening(reader: Reader, quota: Quota, { type, recordDepth }: Run, pending: Run[]): void {
  switch (type.kind) {
    case "primitive":
      return skipPrimitive(reader, type.name);
    case "opt":
      if (skipFlag(reader)) pending.push({ type: type.inner, count: 1, recordDepth: 0 });
      return;
    case "vec": {
      const count = reader.count();
      quota.require(count);
      const width = type.inner.kind === "primitive" ? FIXED_WIDTHS[type.inner.name] : undefined;
      if (width !== undefined) {
        reader.advance(count * width);
        quota.spend(count);
      } else if (count > 0) pending.push({ type: type.inner, count, recordDepth: 0 });
      return;
    }
    case "record":
      for (const field of type.fields.toReversed()) {
        if (field.type === type) malformed("skip_any: recursive record");
        pending.push({ type: field.type, count: 1, recordDepth: recordDepth + 1 });
      }
      return;
    case "variant": {
      const field = type.fields.at(reader.count()) ?? malformed("skip_any: variant tag too large");
      pending.push({ type: field.type, count: 1, recordDepth: 0 });
      return;
    }
    case "func":
      if (!skipFlag(reader)) refuseReference();
      skipService(reader);
      return skipPrimitive(reader, "text");
    case "service":
      return skipService(reader);
    case "future": {
      const [byteCount, referenceCount] = [reader.count(), reader.count()];
      reader.advance(byteCount);
      if (referenceCount > 0) refuseReference();
    }
  }
}

function skipPrimitive(reader: Reader, name: PrimitiveName): void {
  if (name === "empty") malformed("skip_any: encountered empty");
  else if (name === "bool") skipFlag(reader);
  else if (name === "nat" || name === "int") reader.skipNumber();
  else if (name === "text") reader.text();
  else if (name !== "principal") reader.advance(FIXED_WIDTHS[name] as number);
  else if (skipFlag(reader)) reader.advance(reader.count());
}

function skipFlag(reader: Reader): boolean {
  const byte = reader.byte();
  return byte > 1 ? malformed("skip_any: byte tag not 0 or 1") : byte === 1;
}

function skipService(reader: Reader): void {
  if (!skipFlag(reader)) refuseReference();
  reader.advance(reader.count());
}

function refuseReference(): never {
  malformed("skip_any: skipping references");
}

// Reads a value that was written at one type (the wire type) as a value of another (the expected type).
import { trackStorageBlob } from "../prim/blob-storage.js";
import { some } from "../runtime/option.js";
import { actorReference, methodReference } from "../runtime/reference.js";
import type { Shape } from "../runtime/shape.js";
import { describe } from "./describe.js";
import { expectTransparent, readFlag, readPrimitive, readPrincipal } from "./primitives.js";
import type { Quota } from "./quota.js";
import { malformed, type Reader } from "./reader.js";
import { skip } from "./skip.js";
import { isSubtype } from "./subtype.js";
import {
  findField,
  isOptional,
  isPrimitive,
  type CandidType,
  type FunctionType,
  type OptionType,
  type PrimitiveType,
  type RecordType,
  type ServiceType,
  type VariantType,
  type VectorType,
} from "./types.js";

/** The value was well formed and has been read past, but does not fit the expected type. */
export const MISMATCH = Symbol("mismatch");
/** A frame was opened, and the value comes when it closes. */
const OPENED = Symbol("opened");

/** A composite value that is being read. Frames stand in for the call stack, which a list may outgrow. */
interface Frame {
  readonly wire: CandidType;
  readonly expected: OptionType | VectorType | RecordType | VariantType;
  /** Whether some reader outside can make use of a mismatch. If none can, it traps at once, with its cause. */
  readonly canRecover: boolean;
  readonly start: number;
  /** How many frames around this one start at the same byte. */
  readonly stalled: number;
  /** The parts read so far. */
  readonly parts: unknown[];
  /** A vector's length, a variant's wire field, or a record's next wire field. */
  cursor: number;
}

/** Whether a missing field reads as null. `()` travels as `null`, but may not be left out. */
export function mayBeOmitted(expected: CandidType): boolean {
  return isOptional(expected) && !(expected.kind === "primitive" && expected.heldAs === "unit");
}

export class Coercer {
  readonly #reader: Reader;
  readonly #quota: Quota;
  readonly #stallLimit: number;
  readonly #frames: Frame[] = [];

  constructor(reader: Reader, quota: Quota, tableSize: number) {
    this.#reader = reader;
    this.#quota = quota;
    // Each entry of the table may meet one `opt` that only the expected type has.
    this.#stallLimit = 2 * (tableSize + 1);
  }

  read(wire: CandidType, expected: CandidType, canRecover: boolean): unknown {
    const frames = this.#frames;
    let value = this.#open(wire, expected, canRecover);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      if (value !== OPENED) frame.parts.push(value);
      value = this.#proceed(frame);
    }
    return value;
  }

  #open(wire: CandidType, expected: CandidType, canRecover: boolean): unknown {
    this.#quota.spend(1);
    const start = this.#reader.position;
    const parent = this.#frames.at(-1);
    const stalled = parent?.start === start ? parent.stalled + 1 : 0;
    if (stalled > this.#stallLimit) malformed("circular record read");

    let cursor = 0;
    switch (expected.kind) {
      case "primitive":
        return this.#readPrimitive(wire, expected, canRecover);
      case "func":
      case "service":
        return this.#readReference(wire, expected, canRecover);
      case "opt":
        if (isPrimitive(wire, "null") || isPrimitive(wire, "reserved")) return null;
        if (wire.kind === "opt" && !readFlag(this.#reader)) return null;
        break;
      case "vec":
        if (wire.kind !== "vec") return this.#refuseType(wire, expected, canRecover);
        if (expected.heldAs === "blob") return this.#readBlob(wire, canRecover);
        cursor = this.#reader.count();
        this.#quota.require(cursor);
        break;
      case "record":
        if (wire.kind !== "record") return this.#refuseType(wire, expected, canRecover);
        break;
      case "variant":
        if (wire.kind !== "variant") return this.#refuseType(wire, expected, canRecover);
        cursor = this.#reader.count();
        if (cursor >= wire.fields.length) malformed("variant index out of bounds");
        break;
      case "future":
        return this.#refuseType(wire, expected, canRecover);
    }
    this.#frames.push({ wire, expected, canRecover, start, stalled, parts: [], cursor });
    return OPENED;
  }

  /** Starts the frame's next part or, if there is none, closes the frame. */
  #proceed(frame: Frame): unknown {
    const { wire, expected, parts, canRecover } = frame;
    switch (expected.kind) {
      case "opt":
        if (parts.length === 0)
          return this.#open(wire.kind === "opt" ? wire.inner : wire, expected.inner, true);
        this.#frames.pop();
        return parts[0] === MISMATCH ? null : some(parts[0]);
      case "vec":
        if (parts.length < frame.cursor)
          return this.#open((wire as VectorType).inner, expected.inner, canRecover);
        return this.#close(frame, parts);
      case "variant": {
        const sent = (wire as VariantType).fields[frame.cursor];
        const field = findField(expected.fields, sent.id);
        if (field === undefined)
          return this.#close(frame, this.#refuse(sent.type, "unexpected variant tag", canRecover));
        if (parts.length === 0) return this.#open(sent.type, field.type, canRecover);
        return this.#close(
          frame,
          parts[0] === undefined ? { tag: field.key } : { tag: field.key, value: parts[0] },
        );
      }
      case "record":
        return this.#proceedInRecord(frame, wire as RecordType, expected);
    }
  }

  #proceedInRecord(frame: Frame, wire: RecordType, expected: RecordType): unknown {
    const field = expected.fields.at(frame.parts.length);
    const id = field?.id ?? Infinity;
    while (frame.cursor < wire.fields.length && wire.fields[frame.cursor].id < id) {
      skip(this.#reader, this.#quota, wire.fields[frame.cursor++].type);
    }
    const isTuple = expected.heldAs === "tuple";
    if (field === undefined)
      return this.#close(frame, isTuple ? frame.parts : recordOf(expected, frame.parts));
    if (wire.fields.at(frame.cursor)?.id === id)
      return this.#open(wire.fields[frame.cursor++].type, field.type, frame.canRecover);
    if (mayBeOmitted(field.type)) return null;
    return frame.canRecover
      ? MISMATCH
      : malformed(`did not find ${isTuple ? "tuple field" : `field ${field.key}`} in record`);
  }

  #close(frame: Frame, value: unknown): unknown {
    this.#frames.pop();
    return frame.canRecover && frame.parts.includes(MISMATCH) ? MISMATCH : value;
  }

  #readPrimitive(wire: CandidType, expected: PrimitiveType, canRecover: boolean): unknown {
    if (expected.name === "empty") return this.#refuse(wire, "deserializing value of type None", canRecover);
    if (expected.name === "reserved") {
      skip(this.#reader, this.#quota, wire);
      return null;
    }
    if (isPrimitive(wire, expected.name)) return readPrimitive(this.#reader, expected);
    if (expected.name === "int" && isPrimitive(wire, "nat")) return this.#reader.nat();
    return this.#refuseType(wire, expected, canRecover);
  }

  #readBlob(wire: VectorType, canRecover: boolean): unknown {
    if (isPrimitive(wire.inner, "nat8")) return trackStorageBlob(this.#reader.bytes(this.#reader.count()));
    return this.#refuse(wire, "blob not a vector of nat8", canRecover);
  }

  #readReference(wire: CandidType, expected: FunctionType | ServiceType, canRecover: boolean): unknown {
    const what = expected.kind === "func" ? "function" : "actor";
    if (wire.kind !== expected.kind || !this.#isSubtype(wire, expected)) {
      return this.#refuse(wire, `incompatible ${what} type`, canRecover);
    }
    if (expected.kind === "service")
      return actorReference(readPrincipal(this.#reader, "actor"), expected.shape);
    expectTransparent(this.#reader, what);
    return methodReference(
      readPrincipal(this.#reader, "actor"),
      this.#reader.text(),
      expected.shape as Shape,
    );
  }

  #verdicts?: Map<CandidType, Map<CandidType, boolean>>;

  /** Remembered, so that a long vector of references costs one check. */
  #isSubtype(wire: CandidType, expected: CandidType): boolean {
    const verdicts = (this.#verdicts ??= new Map()).get(wire) ?? new Map<CandidType, boolean>();
    if (!verdicts.has(expected)) this.#verdicts.set(wire, verdicts.set(expected, isSubtype(wire, expected)));
    return verdicts.get(expected) === true;
  }

  #refuseType(wire: CandidType, expected: CandidType, canRecover: boolean): typeof MISMATCH {
    return this.#refuse(
      wire,
      canRecover ? "" : `unexpected IDL type when parsing ${describe(expected)}`,
      canRecover,
    );
  }

  #refuse(wire: CandidType, reason: string, canRecover: boolean): typeof MISMATCH {
    skip(this.#reader, this.#quota, wire);
    return canRecover ? MISMATCH : malformed(reason);
  }
}

function recordOf({ fields }: RecordType, values: readonly unknown[]): object {
  const record: Record<string, unknown> = {};
  for (let index = 0; index < fields.length; index++) {
    const { key } = fields[index];
    // Assigning to this key would set the prototype.
    if (key === "__proto__") Object.defineProperty(record, key, { value: values[index], enumerable: true });
    else record[key] = values[index];
  }
  return record;
}

import { currentHost } from "../runtime/host.js";
import { some, type Option } from "../runtime/option.js";
import type { Shape } from "../runtime/shape.js";
import { Coercer, mayBeOmitted, MISMATCH } from "./coerce.js";
import { describe } from "./describe.js";
import { Quota } from "./quota.js";
import { readHeader } from "./read-header.js";
import { malformed, Reader } from "./reader.js";
import { signatureOf } from "./signature.js";
import { skip } from "./skip.js";

function decode(message: Uint8Array, shapes: readonly Shape[], canRecover: boolean): unknown[] {
  const { types, header } = signatureOf(shapes);
  const limits = currentHost().candidLimits;
  const reader = new Reader(message);
  const { tableSize, argumentTypes } = readHeader(
    reader,
    header.length * limits.types.scalar + limits.types.bias,
  );
  const quota = new Quota(message.length, limits.values);
  const coercer = new Coercer(reader, quota, tableSize);
  const values = types.map((expected, index) => {
    if (index < argumentTypes.length) return coercer.read(argumentTypes[index], expected, canRecover);
    if (mayBeOmitted(expected)) return null;
    return canRecover
      ? MISMATCH
      : malformed(`too few arguments: no ${describe(expected)} at position ${index + 1}`);
  });
  for (const extra of argumentTypes.slice(types.length)) skip(reader, quota, extra);
  if (reader.position < reader.end) malformed(`left-over bytes from offset ${reader.position}`);
  return values;
}

/** The arguments or results of a call. Traps if the message is malformed or does not fit `shapes`. */
export function decodeArguments(message: Uint8Array, shapes: readonly Shape[]): unknown[] {
  return decode(message, shapes, false);
}

/**
 * Motoko's `from_candid`: one value for one shape, a tuple for several and `undefined` for none.
 * Gives null if the message does not fit `shapes`, and traps if it is malformed.
 */
export function fromCandid<T>(message: Uint8Array, shapes: readonly Shape[]): Option<T> {
  const values = decode(message, shapes, true);
  if (values.includes(MISMATCH)) return null;
  return some((values.length > 1 ? values : values[0]) as T);
}

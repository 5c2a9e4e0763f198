// What emitted code imports, and what hand-written code needs to work with its values.
export {
  div,
  div32,
  mod,
  mod32,
  pow,
  pow32,
  pow64,
  rotateLeft,
  rotateLeft64,
  rotateRight,
  rotateRight64,
  wrapPow32,
  wrapPow64,
} from "./arithmetic.js";
export { at, checkIndex, put } from "./arrays.js";
export { attach, caught, defer, future, ifPending } from "./async.js";
export { compareBlob, comparePrincipal, utf8 } from "./blob.js";
export { equal } from "./equal.js";
export { MotokoError } from "./error.js";
export { packedFlags } from "./flags.js";
export { powFloat } from "./float-power.js";
export { powFloat32 } from "./float32-power.js";
export * from "./integers.js";
export { charsOf, iterate, keysOf, toIter, valuesOf, type Iter } from "./iter.js";
export { undoable, willWrite } from "./journal.js";
export { some, unwrap, type Nested, type Option } from "./option.js";
export { setPrinter } from "./output.js";
export type { Principal } from "./principal.js";
export { principalOfActor } from "./reference.js";
export type { Region } from "./region.js";
export { Shape } from "./shape.js";
export { show, showInt, showNat } from "./show.js";
export { smallDiv, smallMod, smallNat, toBigint, toNumber } from "./small-integers.js";
export { compareText, textLength } from "./text.js";
export { assert, trap, Trap } from "./trap.js";
export type { Weak } from "./weak.js";

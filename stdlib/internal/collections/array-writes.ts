// Writes to arrays that may outlive the message.
import { isRecording, onUndo, willWrite } from "../../runtime/journal.js";

/** Call before rewriting most of `array` or changing its length: one copy is cheaper than an entry each. */
export function willRewrite<T>(array: T[]): void {
  if (!isRecording()) return;
  const saved = array.slice();
  onUndo(() => copyOver(array, saved));
}

/** Gives `array` the elements and length of `source`. */
export function overwrite<T>(array: T[], source: readonly T[]): void {
  willRewrite(array);
  copyOver(array, source);
}

function copyOver<T>(array: T[], source: readonly T[]): void {
  for (let index = 0; index < source.length; index++) array[index] = source[index];
  array.length = source.length;
}

/** Reverses the array in place. */
export function reverseInPlace<T>(self: T[]): void {
  willRewrite(self);
  self.reverse();
}

/** Replaces each element by `f` of it, first to last. */
export function mapInPlace<T>(self: T[], f: (item: T) => T): void {
  for (let index = 0; index < self.length; index++) {
    const item = f(self[index]);
    willWrite(self, index);
    self[index] = item;
  }
}

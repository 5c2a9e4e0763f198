import { printLine } from "../runtime/output.js";
import { trap } from "../runtime/trap.js";

/** Prints one line. */
export function print(text: string): void {
  printLine(text);
}

/** Marks code that is not written yet, by trapping. */
export function todo(): never {
  trap("Debug.todo()");
}

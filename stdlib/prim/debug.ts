import { printLine } from "../runtime/output.js";
import { showInt, showNat } from "../runtime/show.js";
import { trap } from "../runtime/trap.js";

export { printLine as debugPrint, printLine as debugPrintChar, trap };

export function debugPrintNat(value: bigint): void {
  printLine(showNat(value));
}

export function debugPrintInt(value: bigint): void {
  printLine(showInt(value));
}

/** Traps, as it does when compiled. */
export function idlHash(_name: string): number {
  trap("idlHash only implemented in interpreter");
}

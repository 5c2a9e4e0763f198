import { trap } from "../runtime/trap.js";

/** Marks code that is not written yet, by trapping. */
export function nyi(): never {
  trap("Prelude.nyi()");
}

/** Marks code that needs attention, by trapping. */
export function xxx(): never {
  trap("Prelude.xxx()");
}

/** Marks code that must never run, by trapping. */
export function unreachable(): never {
  trap("Prelude.unreachable()");
}

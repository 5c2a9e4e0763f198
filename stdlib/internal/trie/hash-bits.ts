import { assert } from "../../runtime/trap.js";

export const MAX_LEAF_SIZE = 8;

/** The side that `hash` takes at `depth`. The bits run out, and it traps, when nine keys share a hash. */
export function goesRight(hash: number, depth: number): boolean {
  assert(depth < 32);
  return ((hash >>> depth) & 1) === 1;
}

export type { Iter } from "../runtime/iter.js";

export { print } from "../core/Debug.js";
export { trap } from "../runtime/trap.js";

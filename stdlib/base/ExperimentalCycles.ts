export * from "../core/Cycles.js";
export { cyclesAdd as add } from "../prim/cycles.js";

export * from "../../core/VarArray.js";
export { sortedCopy as sort, sortInPlace } from "../../internal/bottom-up-sort.js";

export * from "../../core/Iter.js";
export { sort } from "../../base/Iter.js";

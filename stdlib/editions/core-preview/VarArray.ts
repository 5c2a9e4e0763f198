export * from "../core-1/VarArray.js";
export { indexOf, lastIndexOf, nextIndexOf, prevIndexOf, sliceToArray } from "./Array.js";

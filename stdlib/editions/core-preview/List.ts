export * from "../core-1/List.js";
export { at as get, get as getOpt } from "../core-1/List.js";

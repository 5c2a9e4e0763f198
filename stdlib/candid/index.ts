export { fromCandid } from "./decode.js";
export { toCandid } from "./encode.js";

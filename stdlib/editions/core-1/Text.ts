export * from "../../core/Text.js";
export { join } from "../../base/Text.js";

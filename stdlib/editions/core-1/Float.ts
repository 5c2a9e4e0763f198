export * from "../../core/Float.js";
export { format } from "../../base/Float.js";

export * from "../core/Func.js";

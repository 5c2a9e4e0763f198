// The commands that main.ts can run from stored bytecode, when they are given no flags of their own.
export { check } from "./commands/check.js";
export { run } from "./commands/run.js";

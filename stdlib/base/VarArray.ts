export * from "../editions/core-preview/VarArray.js";

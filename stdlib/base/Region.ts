export * from "../core/Region.js";

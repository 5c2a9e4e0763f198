export * from "../internal/scalars/nat.js";

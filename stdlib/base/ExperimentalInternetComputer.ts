export * from "../core/InternetComputer.js";
export { canisterSubnet as subnet } from "../prim/canister.js";

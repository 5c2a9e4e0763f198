// For applications and tests.
export { MotokoError, type ErrorCode } from "../runtime/error.js";
export type { Handle } from "./handle.js";
export { productionHost, testHost, type ReplicaHost, type TestHostOptions } from "./hosts.js";
export {
  Replica,
  type CallOptions,
  type InstallOptions,
  type PrincipalLike,
  type RegisterOptions,
  type ReplicaOptions,
  type UpgradeOptions,
} from "./replica.js";
export type { StandInCall } from "./stand-in.js";
export { StateError } from "./state/error.js";

// For emitted code.
export { actor, actorAt, actorClass, canister, manage, message, spawn, type ActorClass } from "./actors.js";
export { isActorDefinition, type ActorDefinition, type Stable } from "./definition.js";
export { runIfMain, runProgram } from "./program.js";

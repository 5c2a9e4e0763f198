import { currentHost } from "../runtime/host.js";
import { trap } from "../runtime/trap.js";

export { trap };

/** Marks code that must never run, by trapping. */
export function unreachable(): never {
  trap("Runtime.unreachable()");
}

/** The names of the canister's environment variables. */
export function envVarNames(): readonly string[] {
  return [...currentHost().environment().keys()];
}

/** One of the canister's environment variables, or null if it is not set. */
export function envVar(name: string): string | null {
  return currentHost().environment().get(name) ?? null;
}

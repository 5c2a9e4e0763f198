/** Stable state that cannot be used: it is corrupt, from a newer release, or does not fit the actor. */
export class StateError extends Error {
  override readonly name = "StateError";
}

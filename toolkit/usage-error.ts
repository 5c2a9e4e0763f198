/** A mistake in how mo2ts was called or configured. Its message is all that the user needs to see. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

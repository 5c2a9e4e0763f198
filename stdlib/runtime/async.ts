// Motoko's asynchronous forms. `await` is JavaScript's own: awaiting a future commits the message's
// changes and hands control to the replica. Outside a replica these fall back to plain promises.
import { MotokoError } from "./error.js";
import { currentExecution, type CallAttributes } from "./execution.js";

/** `async { … }`: queues `body` as a message to the current actor. */
export function future<T>(body: () => T | Promise<T>, attributes?: CallAttributes): Promise<T> {
  const execution = currentExecution();
  if (execution === undefined) return Promise.resolve().then(body);
  if (attributes !== undefined) execution.attach(attributes);
  return execution.spawn(body);
}

/** `await? pending` is `await ifPending(pending)`: a finished future is read without a commit. */
export function ifPending<T>(pending: Promise<T>): Promise<T> {
  return currentExecution()?.ifPending(pending) ?? pending;
}

/** `(with cycles = 1) send(x)` is `attach({ cycles: 1n }, send)(x)`. */
export function attach<Send extends (...values: never[]) => unknown>(
  attributes: CallAttributes,
  send: Send,
): Send {
  return ((...values) => {
    currentExecution()?.attach(attributes);
    return send(...values);
  }) as Send;
}

/** What Motoko's `catch` sees of `thrown`. A trap is not for it to see, and goes on unwinding. */
export function caught(thrown: unknown): MotokoError {
  if (thrown instanceof MotokoError) return thrown;
  const execution = currentExecution();
  if (execution !== undefined) execution.isTrapping = true;
  throw thrown;
}

/**
 * Registers the body of a `finally`, and returns the function for JavaScript's `finally` to call.
 * After a trap the body runs only if it enclosed the last `await`, and then on the rolled-back state.
 */
export function defer(run: () => void): () => void {
  const execution = currentExecution();
  if (execution === undefined) return run;
  const outer = execution.cleanup;
  execution.cleanup = { run, outer };
  return () => {
    if (execution.isTrapping) return;
    execution.cleanup = outer;
    run();
  };
}

import { Worker } from "node:worker_threads";

/** Only the part that is used takes memory. It holds about two million plain calls. */
const STACK_MEGABYTES = 256;

/** Starts a bundle, such as `toolkit/runner-thread`, on a thread with a big stack. Needs a build. */
export function startThread(bundle: string, workerData: unknown): Worker {
  // Threads write to the descriptors themselves; forwarding their streams would only slow start-up.
  const ownStreams = !process.env.MO2TS_DEBUG;
  return new Worker(new URL(`../${bundle}.js`, import.meta.url), {
    workerData,
    // The flags of a program that uses the API, such as --input-type or --import, are not meant for us.
    execArgv: [],
    stdout: ownStreams,
    stderr: ownStreams,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
}

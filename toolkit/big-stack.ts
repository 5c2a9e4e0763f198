import { Worker, type ResourceLimits } from "node:worker_threads";

/** About a million plain calls. Every collection scans the stack, so filling a bigger one takes seconds. */
const STACK_MEGABYTES = 128;

/** Starts a bundle, such as `toolkit/runner-thread`, on a thread with a big stack. Needs a build. */
export function startThread(bundle: string, workerData: unknown, limits: ResourceLimits = {}): Worker {
  // Threads write to the descriptors themselves; forwarding their streams would only slow start-up.
  const ownStreams = !process.env.MO2TS_DEBUG;
  return new Worker(new URL(`../${bundle}.js`, import.meta.url), {
    workerData,
    // The flags of a program that uses the API, such as --input-type or --import, are not meant for us.
    execArgv: [],
    stdout: ownStreams,
    stderr: ownStreams,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, ...limits },
  });
}

import { currentExecution } from "../runtime/execution.js";

export type Job = () => void;

/** How many jobs run before the event loop gets a turn, so that an endless exchange starves nothing. */
const JOBS_PER_SLICE = 10_000;

/** The journal serves one segment at a time, so the queues of all replicas wait for an open one. */
const blocked = new Set<Queue>();

export function segmentEnded(): void {
  if (blocked.size === 0) return;
  for (const queue of blocked) queue.wake();
  blocked.clear();
}

export interface QueueListener {
  /** The queue is empty. It goes on if this adds jobs. */
  onEmpty(): void;
  /** The queue has been busy for a whole slice. */
  onPause(): void;
}

/** Runs jobs first in, first out, and never while a segment is open. */
export class Queue {
  readonly #listener: QueueListener;
  #incoming: Job[] = [];
  /** In reverse order. */
  #due: Job[] = [];
  #isAwake = false;
  #isClosed = false;
  #budget = JOBS_PER_SLICE;

  constructor(listener: QueueListener) {
    this.#listener = listener;
  }

  get isEmpty(): boolean {
    return this.#due.length === 0 && this.#incoming.length === 0;
  }

  add(job: Job): void {
    this.#incoming.push(job);
    this.wake();
  }

  /** Puts back jobs that had to wait, ahead of all that came after them. */
  addFirst(jobs: readonly Job[]): void {
    for (let index = jobs.length - 1; index >= 0; index--) this.#due.push(jobs[index]);
    this.wake();
  }

  wake(): void {
    if (this.#isAwake) return;
    this.#isAwake = true;
    void Promise.resolve().then(this.#run);
  }

  close(): void {
    this.#isClosed = true;
  }

  readonly #run = (): void => {
    try {
      while (!this.#isClosed) {
        if (currentExecution() !== undefined) {
          blocked.add(this);
          break;
        }
        if (this.isEmpty) this.#listener.onEmpty();
        if (this.isEmpty) {
          this.#budget = JOBS_PER_SLICE;
          break;
        }
        if (this.#budget-- === 0) return this.#pause();
        if (this.#due.length === 0) [this.#due, this.#incoming] = [this.#incoming.reverse(), this.#due];
        this.#due.pop()?.();
      }
    } catch (error) {
      // A callback of the application threw. The messages behind it must still be delivered.
      void Promise.resolve().then(this.#run);
      throw error;
    }
    this.#isAwake = false;
  };

  #pause(): void {
    this.#budget = JOBS_PER_SLICE;
    this.#listener.onPause();
    setTimeout(this.#run, 0);
  }
}

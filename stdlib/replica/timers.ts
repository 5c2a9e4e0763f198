import { onUndo, willWrite } from "../runtime/journal.js";

interface Timer {
  expiry: bigint;
  /** Zero for a timer that fires once. */
  readonly period: bigint;
  readonly job: () => Promise<void>;
  /** Among timers of one expiry, the one armed first fires first. */
  sequence: number;
}

/** The timers of one installation. Every change is journaled. */
export class Timers {
  /** The canister's global timer: when it next wants to run, or zero. */
  wakeTime = 0n;
  lastId = 0n;
  readonly #byId = new Map<bigint, Timer>();
  #armed = 0;

  setWakeTime(time: bigint): void {
    willWrite(this, "wakeTime");
    this.wakeTime = time;
  }

  set(now: bigint, delay: bigint, recurring: boolean, job: Timer["job"]): bigint {
    willWrite(this, "lastId");
    const id = ++this.lastId;
    const expiry = now + delay;
    this.#byId.set(id, { expiry, period: recurring ? delay : 0n, job, sequence: this.#armed++ });
    onUndo(() => this.#byId.delete(id));
    this.#wakeBy(expiry);
    return id;
  }

  cancel(id: bigint): void {
    const timer = this.#byId.get(id);
    if (timer === undefined) return;
    this.#byId.delete(id);
    onUndo(() => this.#byId.set(id, timer));
  }

  /** The jobs that are due, in order. A recurring timer skips the periods it has missed. */
  takeDue(now: bigint): Timer["job"][] {
    const due = [...this.#byId]
      .filter(([, timer]) => timer.expiry <= now)
      .sort(([, left], [, right]) => Number(left.expiry - right.expiry) || left.sequence - right.sequence);
    for (const [id, timer] of due) {
      if (timer.period === 0n) {
        this.cancel(id);
        continue;
      }
      willWrite(timer, "expiry");
      willWrite(timer, "sequence");
      timer.expiry += timer.period * (1n + (now - timer.expiry) / timer.period);
      timer.sequence = this.#armed++;
    }
    for (const timer of this.#byId.values()) this.#wakeBy(timer.expiry);
    return due.map(([, timer]) => timer.job);
  }

  #wakeBy(time: bigint): void {
    if (this.wakeTime === 0n || time < this.wakeTime) this.setWakeTime(time > 0n ? time : 1n);
  }
}

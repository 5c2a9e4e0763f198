// What happens between messages: timers, heartbeats, deadlines, and answers to the world outside.
import { MotokoError } from "../runtime/error.js";
import { systemRequest } from "./call.js";
import type { Canister } from "./canister.js";
import { NANOSECONDS_PER_MILLISECOND, NANOSECONDS_PER_SECOND } from "./hosts.js";
import type { Job, QueueListener } from "./queue.js";
import type { Subnet } from "./subnet.js";
import { Task } from "./task.js";

/** A timer that keeps setting itself with no delay gets this many rounds before callers are answered. */
const MOST_TIMER_ROUNDS = 100;
const HEARTBEAT_PERIOD = NANOSECONDS_PER_SECOND;
/** Beyond this `setTimeout` fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export interface Deadline {
  readonly time: bigint;
  readonly expire: Job;
}

export class Rounds implements QueueListener {
  /** Canisters that may have a timer or a heartbeat. */
  readonly timed = new Set<Canister>();
  readonly deadlines = new Set<Deadline>();
  /** Calls that stand-ins have yet to answer. */
  openExternalCalls = 0;
  readonly #subnet: Subnet;
  #nextRound: Job[] = [];
  #answers: Job[] = [];
  #onSettled: Job[] = [];
  #timerRounds = 0;
  #lastHeartbeat = 0n;
  #alarm: { readonly time: bigint; readonly handle: ReturnType<typeof setTimeout> } | undefined;

  constructor(subnet: Subnet) {
    this.#subnet = subnet;
  }

  inNextRound(job: Job): void {
    this.#nextRound.push(job);
  }

  /** Callers outside hear back once the queue is empty, so what they do next does not race with it. */
  answer(job: Job): void {
    this.#answers.push(job);
  }

  whenSettled(job: Job): void {
    this.#onSettled.push(job);
    this.#subnet.queue.wake();
  }

  onEmpty(): void {
    const { queue, options } = this.#subnet;
    if (this.#nextRound.length > 0) return this.#passRound();
    const due = this.nextDue();
    if (due !== undefined && due <= options.host.now() && this.#timerRounds++ < MOST_TIMER_ROUNDS) {
      this.#fireDue();
      if (!queue.isEmpty) return;
    }
    this.#timerRounds = 0;
    if (this.openExternalCalls === 0) for (const job of this.#onSettled.splice(0)) job();
    this.#sendAnswers();
    if (options.host.setTime === undefined) this.#setAlarm(due);
  }

  onPause(): void {
    this.#sendAnswers();
    this.#passRound();
  }

  /** When the first timer or deadline after `after` falls due. */
  nextDue(after = 0n): bigint | undefined {
    let first: bigint | undefined;
    const consider = (time: bigint): void => {
      if (time > after && (first === undefined || time < first)) first = time;
    };
    for (const canister of this.timed) {
      const wakeTime = canister.installation?.timers.wakeTime ?? 0n;
      if (wakeTime === 0n && !hasHeartbeat(canister)) this.timed.delete(canister);
      if (canister.status === "running") consider(wakeTime);
    }
    for (const deadline of this.deadlines) consider(deadline.time);
    return first;
  }

  startRound(): void {
    this.#lastHeartbeat = this.#subnet.options.host.now();
    for (const canister of this.timed) {
      if (hasHeartbeat(canister))
        this.#wake(canister, () => [canister.installation?.instance?.system?.heartbeat]);
    }
    this.#fireDue();
    for (const job of this.#nextRound.splice(0)) this.#subnet.queue.add(job);
    this.#subnet.queue.wake();
  }

  close(): void {
    clearTimeout(this.#alarm?.handle);
    this.#sendAnswers();
  }

  #passRound(): void {
    const { host } = this.#subnet.options;
    host.setTime?.(host.now() + (host.roundTime ?? 0n));
    this.startRound();
  }

  #sendAnswers(): void {
    const answers = this.#answers;
    this.#answers = [];
    for (const job of answers) job();
  }

  #fireDue(): void {
    const now = this.#subnet.options.host.now();
    for (const deadline of this.deadlines) if (deadline.time <= now) deadline.expire();
    for (const canister of this.timed) {
      const installation = canister.installation;
      if (installation === undefined || canister.status !== "running") continue;
      const { timers } = installation;
      if (timers.wakeTime === 0n || timers.wakeTime > now) continue;
      timers.wakeTime = 0n;
      this.#wake(canister, () => {
        if (canister.installation !== installation) return [];
        this.timed.add(canister);
        const timer = installation.instance?.system?.timer;
        if (timer === undefined) return timers.takeDue(now);
        const setGlobalTimer = (time: bigint): void => {
          timers.setWakeTime(time);
          this.timed.add(canister);
        };
        return [() => timer(setGlobalTimer)];
      });
    }
  }

  /** Queues a system message that starts each of the canister's `jobs`. Nobody awaits them. */
  #wake(canister: Canister, jobs: () => readonly ((() => unknown) | undefined)[]): void {
    const subnet = this.#subnet;
    const request = systemRequest(canister.principal, (outcome) => {
      if (outcome instanceof MotokoError) subnet.drop(outcome);
    });
    subnet.queue.add(() =>
      canister.whenFree(() => {
        if (canister.status !== "running") return;
        new Task(subnet, canister, request, "update").start(() => {
          for (const job of jobs()) job?.();
        });
      }),
    );
  }

  #setAlarm(due: bigint | undefined): void {
    let time = due;
    for (const canister of this.timed) {
      const beat = this.#lastHeartbeat + HEARTBEAT_PERIOD;
      if (hasHeartbeat(canister) && (time === undefined || beat < time)) time = beat;
    }
    if (time === this.#alarm?.time) return;
    clearTimeout(this.#alarm?.handle);
    this.#alarm = undefined;
    if (time === undefined) return;
    const delay = Number((time - this.#subnet.options.host.now()) / NANOSECONDS_PER_MILLISECOND) + 1;
    const handle = setTimeout(
      () => {
        this.#alarm = undefined;
        this.#subnet.queue.add(() => this.startRound());
      },
      Math.min(Math.max(delay, 0), LONGEST_TIMEOUT),
    );
    // Timers alone do not keep a process alive, or a script with a recurring one could never end.
    (handle as { unref?: () => void }).unref?.();
    this.#alarm = { time, handle };
  }
}

function hasHeartbeat(canister: Canister): boolean {
  return canister.installation?.instance?.system?.heartbeat !== undefined;
}

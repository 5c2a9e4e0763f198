// The undo log that lets a trap roll a message back at the cost of what it wrote. Whatever changes
// state announces the change here first. Outside a message nothing is recorded.

/** Library state that is saved whole, once per message. Create it with `epoch: currentEpoch()`. */
export interface Tracked {
  epoch: number;
}

type Slots = Record<PropertyKey, unknown>;

/** Triples of target, key and old value; or of an undo action and two unused slots. */
let log: unknown[] | undefined;
let epoch = 0;

export function currentEpoch(): number {
  return epoch;
}

export function isRecording(): boolean {
  return log !== undefined;
}

/** Call before changing any field of `state`. State made during this message costs nothing. */
export function touch(state: Tracked): void {
  if (state.epoch !== epoch) save(state);
}

function save(state: Tracked): void {
  state.epoch = epoch;
  if (log === undefined) return;
  const saved = { ...state };
  onUndo(() => Object.assign(state, saved));
}

/** Call before writing one field or array element. */
export function willWrite<Target extends object>(target: Target, key: keyof Target): void {
  log?.push(target, key, target[key]);
}

/** Runs `undo` if the message is rolled back, latest first. In hot code, guard it with `isRecording`. */
export function onUndo(undo: () => void): void {
  log?.push(undo, undefined, undefined);
}

export function beginRecording(): void {
  epoch++;
  log = [];
}

export function commit(): void {
  log = undefined;
}

export function rollBack(): void {
  const entries = log ?? [];
  log = undefined;
  for (let index = entries.length - 3; index >= 0; index -= 3) {
    const key = entries[index + 1] as PropertyKey | undefined;
    if (key === undefined) (entries[index] as () => void)();
    else (entries[index] as Slots)[key] = entries[index + 2];
  }
}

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

// A message that rewrites the same slots for ever must not fill the memory with their history.
const FIRST_COMPACTION = 3 * 2 ** 20;
let compactAt = FIRST_COMPACTION;
/** Below the size at which a `Set` throws. */
const MOST_KEYS = 2 ** 23;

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
  if (log !== undefined && log.push(target, key, target[key]) > compactAt) compact(log);
}

/** Keeps only the first write to each slot between undo actions, which may depend on the slots' values. */
function compact(entries: unknown[]): void {
  const written = new Map<unknown, Set<unknown>>();
  let kept = 0;
  for (let index = 0; index < entries.length; index += 3) {
    const target = entries[index];
    const key = entries[index + 1];
    if (key === undefined) {
      if (written.size > 0) written.clear();
    } else {
      let keys = written.get(target);
      if (keys === undefined) written.set(target, (keys = new Set()));
      if (keys.has(key)) continue;
      if (keys.size < MOST_KEYS) keys.add(key);
    }
    entries[kept++] = target;
    entries[kept++] = key;
    entries[kept++] = entries[index + 2];
  }
  entries.length = kept;
  compactAt = Math.max(FIRST_COMPACTION, 3 * kept);
}

/** For a variable that can outlive a message: call the result before each write to the variable. */
export function undoable<T>(read: () => T, write: (value: T) => void): () => void {
  let savedIn = epoch;
  return () => {
    if (savedIn === epoch || log === undefined) return;
    savedIn = epoch;
    const value = read();
    onUndo(() => write(value));
  };
}

/** Runs `undo` if the message is rolled back, latest first. In hot code, guard it with `isRecording`. */
export function onUndo(undo: () => void): void {
  log?.push(undo, undefined, undefined);
}

export function beginRecording(): void {
  epoch++;
  log = [];
  compactAt = FIRST_COMPACTION;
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

// Okasaki's real-time deque (Purely Functional Data Structures, 8.4.3). Each half is a lazy list, read from
// its end of the queue. Rebalancing is lazy too, and every operation does a step or two of it ahead of need.
// Computing a lazy tail changes nothing that a program can see, so it needs no rollback.

interface Cell<T> {
  readonly item: T;
  tail: Stream<T> | (() => Stream<T>);
}

type Stream<T> = Cell<T> | null;

export interface Half<T> {
  readonly length: number;
  readonly cells: Stream<T>;
  /** The first cell whose tail may not be computed yet. */
  readonly schedule: Stream<T>;
}

/** No half is longer than this many times the other, plus one. */
const IMBALANCE = 3;

export const NO_ITEMS: Half<never> = { length: 0, cells: null, schedule: null };

function tailOf<T>(cell: Cell<T>): Stream<T> {
  if (typeof cell.tail === "function") cell.tail = cell.tail();
  return cell.tail;
}

function skip<T>(stream: Stream<T>, count: number): Stream<T> {
  for (let left = count; left > 0 && stream !== null; left--) stream = tailOf(stream);
  return stream;
}

function take<T>(stream: Stream<T>, count: number): Stream<T> {
  return count === 0 || stream === null
    ? null
    : { item: stream.item, tail: () => take(tailOf(stream), count - 1) };
}

/** Up to `count` items of `stream` in reverse, followed by `rest`. */
function reverseOnto<T>(stream: Stream<T>, count: number, rest: Stream<T>): Stream<T> {
  for (let left = count; left > 0 && stream !== null; left--, stream = tailOf(stream))
    rest = { item: stream.item, tail: rest };
  return rest;
}

/** `short`, then in reverse all of `long` but its first `kept` items, then `reversed`. */
function rotate<T>(short: Stream<T>, long: Stream<T>, kept: number, reversed: Stream<T>): Stream<T> {
  if (short === null) return reverseOnto(skip(long, kept), Infinity, reversed);
  const tail = (): Stream<T> => {
    const skipped = Math.min(kept, IMBALANCE);
    const moved = IMBALANCE - skipped;
    const rest = skip(long, skipped);
    return rotate(tailOf(short), skip(rest, moved), kept - skipped, reverseOnto(rest, moved, reversed));
  };
  return { item: short.item, tail };
}

function halfOf<T>(length: number, cells: Stream<T>): Half<T> {
  return { length, cells, schedule: cells };
}

function evenOut<T>(long: Half<T>, short: Half<T>): [Half<T>, Half<T>] {
  const total = long.length + short.length;
  const kept = total >>> 1;
  return [
    halfOf(kept, take(long.cells, kept)),
    halfOf(total - kept, rotate(short.cells, long.cells, kept, null)),
  ];
}

function advanced<T>(half: Half<T>, steps: number): Half<T> {
  return half.schedule === null
    ? half
    : { length: half.length, cells: half.cells, schedule: skip(half.schedule, steps) };
}

// `near` is the half at the end that is worked on. Results name the halves in the same order.

export function pushed<T>(near: Half<T>, far: Half<T>, item: T): readonly [Half<T>, Half<T>] {
  const grown = {
    length: near.length + 1,
    cells: { item, tail: near.cells },
    schedule: skip(near.schedule, 1),
  };
  return grown.length > IMBALANCE * far.length + 1 ? evenOut(grown, far) : [grown, advanced(far, 1)];
}

/** The cell at the near end. The far half has it when it is the only one. */
export function nearest<T>(near: Half<T>, far: Half<T>): Stream<T> {
  return near.cells ?? far.cells;
}

export function popped<T>(near: Half<T>, far: Half<T>): readonly [Half<T>, Half<T>] {
  if (near.cells === null) return [NO_ITEMS, NO_ITEMS];
  const shrunk = { length: near.length - 1, cells: tailOf(near.cells), schedule: skip(near.schedule, 2) };
  if (far.length <= IMBALANCE * shrunk.length + 1) return [shrunk, advanced(far, 2)];
  const [kept, refilled] = evenOut(far, shrunk);
  return [refilled, kept];
}

/** The front and back halves of a queue of `items`. */
export function halvesOf<T>(items: readonly T[]): readonly [Half<T>, Half<T>] {
  const length = items.length >>> 1;
  const stack = (cells: Stream<T>, item: T): Stream<T> => ({ item, tail: cells });
  return [
    { length, cells: items.slice(0, length).reduceRight(stack, null), schedule: null },
    { length: items.length - length, cells: items.slice(length).reduce(stack, null), schedule: null },
  ];
}

/** The items of one half, from its end inwards. */
export function itemsOf<T>(half: Half<T>): T[] {
  const items: T[] = [];
  for (let cell = half.cells; cell !== null; cell = tailOf(cell)) items.push(cell.item);
  return items;
}

// Equations between the ranges of a module's integers, and their solution.
import { between, EMPTY, isEmpty, union, type Interval } from "./intervals.js";

/** The values that something can have. Its `interval` means nothing until the equations are solved. */
export interface Range {
  interval: Interval;
  readonly inputs: Range[];
  readonly compute: (inputs: readonly Interval[]) => Interval;
  /** Whether inputs join it later, which every cycle among ranges needs. */
  readonly isOpen: boolean;
}

/** A range that keeps growing jumps to the next of these bounds, so that solving ends soon. */
const BOUNDS = [0, 8, 12, 16, 20, 24, 26, 30, 31, 32, 36, 44, 52].map((bits) => 2 ** bits);
const GROWTHS_BEFORE_JUMPING = 3;
const TIGHTENING_ROUNDS = 4;

export class Ranges {
  readonly #all: Range[] = [];

  fixed(interval: Interval): Range {
    return { interval, inputs: [], compute: () => interval, isOpen: false };
  }

  /** Empty when any input is. */
  derived(inputs: Range[], compute: (...inputs: Interval[]) => Interval): Range {
    return this.#add(inputs, (intervals) => (intervals.some(isEmpty) ? EMPTY : compute(...intervals)), false);
  }

  either(left: Range, right: Range): Range {
    return left === right ? left : this.#add([left, right], unionOf, false);
  }

  /** Combines whatever is pushed to its `inputs`. */
  open(compute = unionOf): Range {
    return this.#add([], compute, true);
  }

  solve(): void {
    this.#grow();
    // What follows from true bounds is true, so this takes back only what the jumps overshot.
    for (let round = 0; round < TIGHTENING_ROUNDS; round++) {
      for (const range of this.#all) range.interval = evaluate(range);
    }
  }

  #add(inputs: Range[], compute: Range["compute"], isOpen: boolean): Range {
    const range = { interval: EMPTY, inputs, compute, isOpen };
    this.#all.push(range);
    return range;
  }

  /** Until every range holds all that its equation gives. */
  #grow(): void {
    const dependents = new Map(this.#all.map((range) => [range, [] as Range[]]));
    for (const range of this.#all) for (const input of range.inputs) dependents.get(input)?.push(range);
    const growths = new Map<Range, number>();
    const pending = new Set(this.#all);
    for (const range of pending) {
      pending.delete(range);
      const old = range.interval;
      const grown = union(old, evaluate(range));
      if (grown.least === old.least && grown.most === old.most) continue;
      const count = (growths.get(range) ?? 0) + 1;
      growths.set(range, count);
      range.interval = range.isOpen && count > GROWTHS_BEFORE_JUMPING ? jump(old, grown) : grown;
      for (const dependent of dependents.get(range) ?? []) pending.add(dependent);
    }
  }
}

function unionOf(intervals: readonly Interval[]): Interval {
  return intervals.reduce((all, interval) => union(all, interval), EMPTY);
}

function evaluate({ compute, inputs }: Range): Interval {
  return compute(inputs.map(({ interval }) => interval));
}

function jump(old: Interval, { least, most }: Interval): Interval {
  const boundAbove = (value: number): number =>
    value <= 0 ? 0 : (BOUNDS.find((bound) => bound >= value) ?? Infinity);
  return between(least < old.least ? -boundAbove(-least) : least, most > old.most ? boundAbove(most) : most);
}

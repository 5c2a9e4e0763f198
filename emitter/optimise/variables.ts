// The slots of a module's integer variables, and what is known of them at one point in the code.
import type * as Ts from "../ts/tree.js";
import type { Computation, Slot } from "./integers.js";
import * as intervals from "./intervals.js";
import { exactly, type Interval } from "./intervals.js";
import type { Range, Ranges } from "./ranges.js";

/** A slot that can also be bounded by how often it is added to. */
export class Variable implements Slot {
  readonly range: Range;
  isExposed = false;
  isNumber = false;
  /** What its Motoko type allows. */
  readonly #possible: Range;
  readonly #values: Range;
  /** Those that come from anything but a counted addition. */
  readonly #starts: Range;
  /** All that the counted additions can add up to. */
  readonly #drift: Range;

  constructor(ranges: Ranges, possible: Interval) {
    this.#possible = ranges.fixed(possible);
    this.#values = ranges.open();
    this.#starts = ranges.open();
    this.#drift = ranges.open((totals) =>
      totals.reduce((all, total) => intervals.sum(all, intervals.union(total, exactly(0))), exactly(0)),
    );
    this.range = ranges.derived([this.#values, this.#starts, this.#drift], (values, starts, drift) =>
      [values, intervals.sum(starts, drift), possible].reduce(intervals.intersection),
    );
  }

  /** `total` is given for an addition to the variable: the most that it adds over the variable's life. */
  receive(value: Range, total?: Range): void {
    this.#values.inputs.push(value);
    if (total) this.#drift.inputs.push(total);
    else this.#starts.inputs.push(value);
  }

  /** Its value comes from code out of sight. */
  receiveUnknown(value = this.#possible): void {
    this.expose();
    this.receive(value);
  }

  expose(): void {
    this.isExposed = true;
  }
}

/** Ranges that hold at one point, and are narrower than the variables' own. Undefined where no run gets. */
export type Facts = ReadonlyMap<Ts.Name, Range> | undefined;

export const NO_FACTS: Facts = new Map();

/** Facts are copied at every change, so the oldest are dropped beyond this. */
const MOST_FACTS = 48;

export function withFact(facts: Facts, name: Ts.Name, range: Range): Facts {
  if (!facts) return undefined;
  const others = [...facts].filter(([other]) => other !== name).slice(-MOST_FACTS);
  return new Map(others).set(name, range);
}

export function withoutFacts(facts: Facts, names: ReadonlySet<Ts.Name>): Facts {
  return facts && new Map([...facts].filter(([name]) => !names.has(name)));
}

/** Where two ways meet. */
export function joinFacts(ranges: Ranges, left: Facts, right: Facts): Facts {
  if (!left || !right || left === right) return left ?? right;
  const joined = new Map<Ts.Name, Range>();
  for (const [name, range] of left) {
    const other = right.get(name);
    if (other) joined.set(name, ranges.either(range, other));
  }
  return joined;
}

/** The variables in `computation`, with the ranges that follow from its value being within `bounds`. */
export function implications(ranges: Ranges, computation: Computation, bounds: Range): [Ts.Name, Range][] {
  const { node, range, operands } = computation;
  const [left, right] = operands;
  if (node.kind === "name") return [[node.name, ranges.derived([range, bounds], intervals.intersection)]];
  if (node.kind === "cast" && operands.length === 1) return implications(ranges, left, bounds);
  if (node.kind !== "binary" || operands.length !== 2) return [];
  const implied = (
    operand: Computation,
    other: Computation,
    undo: typeof intervals.sum,
  ): [Ts.Name, Range][] => implications(ranges, operand, ranges.derived([bounds, other.range], undo));
  switch (node.operator) {
    case "+":
      return [...implied(right, left, intervals.difference), ...implied(left, right, intervals.difference)];
    case "-":
      return implied(left, right, intervals.sum);
    case "*":
      return left.node.kind === "name" && right.node.kind === "name" && left.slot && left.slot === right.slot
        ? implied(left, right, intervals.roots)
        : [];
    default:
      return [];
  }
}

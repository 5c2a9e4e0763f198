// What the analysis finds: the module's bigint expressions, where their values are kept, and who takes them.
import type * as Ts from "../ts/tree.js";
import type { Interval } from "./intervals.js";
import type { Range } from "./ranges.js";

/** A variable, a parameter or a function's result. */
export interface Slot {
  /** All that it ever holds. */
  readonly range: Range;
  /** Whether code out of sight reads or writes it, and so needs a bigint. */
  isExposed: boolean;
  /** Set by `chooseNumbers`. */
  isNumber: boolean;
}

/** Something done to integers. `Node` is the expression that does it. */
export interface Operation<Node extends Ts.Expression = Ts.Expression> {
  /** Of the result, where that is a bigint too. */
  readonly range?: (...operands: Interval[]) => Interval;
  /** What doing it with bigints costs more than with numbers. */
  readonly cost: number;
  /** Whether `onNumbers` serves these operands, given that they and the result are small. */
  readonly allows?: (...operands: Interval[]) => boolean;
  /** From the node with its operands as numbers. Absent where only bigints will do. */
  onNumbers?(node: Node, ...operands: Interval[]): Ts.Expression;
  /** A cheaper form for these operands, with a check left out. */
  onBigints?(node: Node, ...operands: Interval[]): Ts.Expression;
}

/** An expression whose value is a bigint, or that takes bigints and gives something else. */
export interface Computation {
  readonly node: Ts.Expression;
  readonly range: Range;
  readonly operands: readonly Computation[];
  readonly operation?: Operation;
  /** The slot that it reads, in place of an operation. */
  readonly slot?: Slot;
  /** About how many loops it runs in. */
  readonly heat: number;
  /** Set by `chooseNumbers`: whether it is done with numbers, and whether its taker wants one. */
  choice?: { readonly usesNumbers: boolean; readonly givesNumber: boolean };
}

/** A computation that is no operand of another. Unless it goes to a slot, it keeps its type. */
export interface Root {
  readonly computation: Computation;
  readonly destination?: Slot;
  /** Whether its result is no integer, so that either type of operand will do. */
  readonly isConsumed?: boolean;
}

/** Rough costs in relation to each other. A conversion counts for more than its time, since it is also clutter. */
export const COSTS = { comparison: 1, arithmetic: 2, toBigint: 3, toNumber: 3, indexing: 3, formatting: 4 };

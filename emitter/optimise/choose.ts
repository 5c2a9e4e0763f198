// Decides which small integers become numbers. Conversions cost time and clutter the code, so a slot
// changes type only where loops save more than that.
import { COSTS, type Computation, type Root, type Slot } from "./integers.js";
import { isWithin, SMALL } from "./intervals.js";

/** How many times more often code is taken to run for each loop around it. */
const ROUNDS_PER_LOOP = 8;
const ROUNDS_OF_IMPROVEMENT = 3;

/** The least cost of a computation and its operands, by the type it is done in. */
interface Costs {
  readonly inNumbers: number;
  readonly inBigints: number;
}

export function chooseNumbers(slots: readonly Slot[], roots: readonly Root[]): void {
  const rootsBySlot = new Map<Slot, Set<Root>>();
  for (const slot of slots) {
    slot.isNumber = !slot.isExposed && isWithin(slot.range.interval, SMALL);
    if (slot.isNumber) rootsBySlot.set(slot, new Set());
  }
  for (const root of roots) for (const slot of slotsOf(root)) rootsBySlot.get(slot)?.add(root);
  for (const group of connectedGroups(rootsBySlot)) {
    const isHot = group.some((slot) =>
      [...(rootsBySlot.get(slot) ?? [])].some((root) => root.computation.heat > 0),
    );
    if (!isHot) for (const slot of group) slot.isNumber = false;
    for (let round = 0; isHot && round < ROUNDS_OF_IMPROVEMENT; round++) {
      for (const slot of group) preferBigints([slot], rootsBySlot);
    }
    preferBigints(group, rootsBySlot);
  }
  for (const root of roots) {
    const costs = new Map<Computation, Costs>();
    const own = costsOf(root.computation, costs);
    const givesNumber = root.isConsumed
      ? own.inNumbers < own.inBigints
      : (root.destination?.isNumber ?? false);
    settle(root.computation, givesNumber, costs);
  }
}

function slotsOf({ computation, destination }: Root): Slot[] {
  const slots = destination ? [destination] : [];
  const pending = [computation];
  for (const { slot, operands } of pending) {
    if (slot) slots.push(slot);
    for (const operand of operands) pending.push(operand);
  }
  return slots;
}

/** Slots that meet in some computation, directly or through others. */
function connectedGroups(rootsBySlot: ReadonlyMap<Slot, ReadonlySet<Root>>): Slot[][] {
  const unseen = new Set(rootsBySlot.keys());
  const seenRoots = new Set<Root>();
  const groups: Slot[][] = [];
  for (const first of unseen) {
    const group = [first];
    unseen.delete(first);
    for (const slot of group) {
      for (const root of rootsBySlot.get(slot) ?? []) {
        if (!seenRoots.has(root))
          for (const other of slotsOf(root)) if (unseen.delete(other)) group.push(other);
        seenRoots.add(root);
      }
    }
    groups.push(group);
  }
  return groups;
}

/** Turns the slots back into bigints, unless that costs more. */
function preferBigints(slots: readonly Slot[], rootsBySlot: ReadonlyMap<Slot, ReadonlySet<Root>>): void {
  const numbers = slots.filter((slot) => slot.isNumber);
  const roots = [...new Set(numbers.flatMap((slot) => [...(rootsBySlot.get(slot) ?? [])]))];
  const total = (): number => roots.reduce((sum, root) => sum + costOfRoot(root), 0);
  const before = total();
  for (const slot of numbers) slot.isNumber = false;
  if (total() > before) for (const slot of numbers) slot.isNumber = true;
}

function costOfRoot({ computation, destination, isConsumed }: Root): number {
  const costs = costsOf(computation);
  const cost = isConsumed
    ? Math.min(costs.inNumbers, costs.inBigints)
    : costAs(costs, destination?.isNumber ?? false);
  return cost * ROUNDS_PER_LOOP ** computation.heat;
}

function costAs({ inNumbers, inBigints }: Costs, isNumber: boolean): number {
  return isNumber
    ? Math.min(inNumbers, inBigints + COSTS.toNumber)
    : Math.min(inBigints, inNumbers + COSTS.toBigint);
}

/** Fills `all` with the costs of the computation and of those inside it. */
function costsOf(computation: Computation, all?: Map<Computation, Costs>): Costs {
  const { slot, operation, operands, heat } = computation;
  // Outside loops only conversions count, so that code there stays as it was written.
  let inBigints = heat > 0 || operands.length === 0 ? (operation?.cost ?? 0) : 0;
  let inNumbers = slot?.isNumber || canUseNumbers(computation) ? 0 : Infinity;
  if (slot?.isNumber) inBigints = Infinity;
  for (const operand of operands) {
    const costs = costsOf(operand, all);
    inNumbers += costAs(costs, true);
    inBigints += costAs(costs, false);
  }
  all?.set(computation, { inNumbers, inBigints });
  return { inNumbers, inBigints };
}

function canUseNumbers({ operation, operands, range }: Computation): boolean {
  if (!operation?.onNumbers) return false;
  const inputs = operands.map((operand) => operand.range.interval);
  const isSmall = [range.interval, ...inputs].every((interval) => isWithin(interval, SMALL));
  return isSmall && (operation.allows?.(...inputs) ?? true);
}

function settle(computation: Computation, givesNumber: boolean, all: ReadonlyMap<Computation, Costs>): void {
  const { inNumbers, inBigints } = all.get(computation) ?? costsOf(computation);
  const usesNumbers = givesNumber
    ? inNumbers <= inBigints + COSTS.toNumber
    : inNumbers + COSTS.toBigint < inBigints;
  computation.choice = { usesNumbers, givesNumber };
  for (const operand of computation.operands) settle(operand, usesNumbers, all);
}

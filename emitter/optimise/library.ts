// What is known of the built-in library's functions on integers.
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { COSTS, type Operation } from "./integers.js";
import * as intervals from "./intervals.js";
import { ANY, between, isWithin, LENGTHS, NATURAL, SMALL, type Interval } from "./intervals.js";
import { firstArgument } from "./operators.js";

/** A function of `mo:core` or `mo:base`, or with the module "prim", of `mo:⛔`. */
export interface LibraryMember {
  readonly module: string;
  readonly name: string;
}

export interface LibraryOperation {
  readonly operation: Operation;
  /** Whether its arguments are numbers already. */
  readonly takesNumbers?: boolean;
}

const BUILTIN = /^mo2ts\/(?:(?:core|base|editions\/[^/]+)\/(\w+)|(prim))$/;
const INTEGER_TYPE = /^(Nat|Int)(8|16|32|64)?$/;

export function libraryMemberOf(context: Context, callee: Ts.Expression): LibraryMember | undefined {
  const root = callee.kind === "member" ? callee.target : callee;
  const imported = root.kind === "name" ? context.imports.sourceOf(root.name) : undefined;
  if (!imported || (imported.key === undefined) !== (callee.kind === "member")) return undefined;
  const match = BUILTIN.exec(imported.specifier);
  const name = callee.kind === "member" ? String(callee.key) : imported.key;
  return match && name ? { module: match[1] ?? match[2], name } : undefined;
}

/** For the functions that make an array, the position of the argument that is its length. */
export function lengthPositionOf({ module, name }: LibraryMember): number | undefined {
  if (module === "prim") return /^Array_(init|tabulate|tabulateVar)$/.test(name) ? 0 : undefined;
  if (module !== "Array" && module !== "VarArray") return undefined;
  if (name === "repeat") return 1;
  return /^(init|tabulate|tabulateVar)$/.test(name) ? 0 : undefined;
}

/** `BigInt(…)` itself is only written around lengths. */
export const WIDENED_LENGTH = widening(LENGTHS);

export function libraryOperationOf(context: Context, member: LibraryMember): LibraryOperation | undefined {
  const conversion = conversionNamedBy(member);
  if (conversion) return conversionOf(context, conversion);
  const operation = isBigint(member.module) || member.module === "prim" ? functionOf(member) : undefined;
  return operation && { operation };
}

function functionOf({ module, name }: LibraryMember): Operation<Ts.Call> | undefined {
  const ofMath = (method: "abs" | "min" | "max", range: Operation["range"]): Operation<Ts.Call> => ({
    range,
    cost: COSTS.comparison,
    onNumbers: (call) => ts.math(method, ...call.arguments),
  });
  switch (name) {
    case "abs":
      // The least Int64 traps, and is not small.
      return ofMath(name, intervals.magnitude);
    case "min":
    case "max":
      return ofMath(name, name === "min" ? intervals.minimum : intervals.maximum);
    case "toText":
      return module === "prim"
        ? undefined
        : {
            cost: COSTS.formatting,
            onNumbers: (call) => ts.pureCall(ts.reference(ts.GLOBALS.String), firstArgument(call)),
          };
    default:
      return undefined;
  }
}

interface Conversion {
  readonly from: string;
  readonly to: string;
  readonly wraps: boolean;
}

/** Reads names such as `Nat8.toNat`, `Nat8.fromIntWrap` and `natToNat8`. */
function conversionNamedBy({ module, name }: LibraryMember): Conversion | undefined {
  const [, prefix, other, suffix] = /^(to|from|\w+To)(Nat\d*|Int\d*|Float)(Wrap)?$/.exec(name) ?? [];
  if (prefix === undefined) return undefined;
  const own = module === "prim" ? prefix[0].toUpperCase() + prefix.slice(1, -"To".length) : module;
  const [from, to] = prefix === "from" ? [other, own] : [own, other];
  // `Nat.toNat` and `Int.toInt` parse a Text.
  const isKnown = from !== to && INTEGER_TYPE.test(from) && (INTEGER_TYPE.test(to) || to === "Float");
  return isKnown ? { from, to, wraps: suffix !== undefined } : undefined;
}

export function isBigint(type: string): boolean {
  return /^(Nat|Int)(64)?$/.test(type);
}

export function valuesOfType(type: string): Interval {
  const isSigned = !type.startsWith("Nat");
  if (isBigint(type) || type === "Float") return isSigned ? ANY : NATURAL;
  const count = 2 ** Number(type.slice("Nat".length));
  return isSigned ? between(-count / 2, count / 2 - 1) : between(0, count - 1);
}

/** Every conversion keeps a small value that the target type has. They differ only on the others. */
function conversionOf(context: Context, { from, to, wraps }: Conversion): LibraryOperation | undefined {
  if (!isBigint(from))
    return isBigint(to) && isWithin(valuesOfType(from), valuesOfType(to))
      ? { operation: widening(valuesOfType(from)), takesNumbers: true }
      : undefined;
  const kept = intervals.intersection(valuesOfType(to), SMALL);
  const fits = (value: Interval): boolean => isWithin(value, kept);
  const canWrap = wraps && !isBigint(to);
  const trapsOnOthers = to === "Nat" || to === "Int";
  const range = (value: Interval): Interval =>
    intervals.intersection(trapsOnOthers || fits(value) ? value : ANY, valuesOfType(to));
  const operation: Operation<Ts.Call> = {
    range: isBigint(to) ? range : undefined,
    cost: isBigint(to) ? 0 : COSTS.toNumber,
    allows: (value) => canWrap || fits(value),
    onNumbers: (call, value) =>
      fits(value) ? firstArgument(call) : context.callPure(`wrap${to}`, firstArgument(call)),
  };
  return { operation };
}

function widening(values: Interval): Operation<Ts.Call> {
  return { range: () => values, cost: COSTS.toBigint, onNumbers: firstArgument };
}

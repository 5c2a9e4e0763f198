import { promote } from "../../checker/expand.js";
import type { Expression, Pattern } from "../../checker/tree.js";
import { NONE, type Type } from "../../checker/types.js";
import { Body } from "../body.js";
import { builtinNameOf, type ExpressionOf } from "../checked-tree.js";
import type { Context, Exit } from "../context.js";
import * as ts from "../ts/build.js";
import { isStable, runs } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { canBeNull, isUnit, payloadOf } from "../typing/representation.js";
import { withoutFinalJumps } from "./branches.js";
import { leave, openExit } from "./control.js";
import { deliver, DISCARD, needsValue, type Destination } from "./destination.js";
import { lowerInto, lowerValue } from "./expressions.js";
import { lowerAll, lowerStandalone, save } from "./operands.js";
import { isPlain, matchOrLeave, targetOf } from "./pattern-bindings.js";
import { placeOf } from "./subjects.js";

type For = ExpressionOf<"for">;

/** The library's ranges that a counting loop can stand for, by the test that keeps it going. */
const RANGES = new Map<string | undefined, "<" | "<=" | ">=">([
  ["core/Nat.range", "<"],
  ["core/Int.range", "<"],
  ["core/Nat.rangeInclusive", "<="],
  ["core/Int.rangeInclusive", "<="],
  ["base/Iter.range", "<="],
  ["base/Iter.revRange", ">="],
]);

export function lowerLoop(
  context: Context,
  loop: ExpressionOf<"while" | "loop" | "for">,
  destination: Destination,
  out: Body,
): void {
  const isEndless = loop.kind === "loop" && !loop.condition;
  // A loop that can end by itself gives `()`, so its `break` has nothing else to deliver.
  const givesUnit = !isEndless && needsValue(destination) && isUnit(loop.label.type);
  const exit = openExit(context, loop.label, givesUnit ? DISCARD : destination, "loop");
  if (!isEndless && needsValue(exit.destination)) return lowerLoopWithValue(context, loop, exit, out);
  const statement =
    loop.kind === "for" ? lowerFor(context, loop, exit, out) : lowerConditionalLoop(context, loop, exit, out);
  statement.origin = context.origin(loop);
  const neverEnds =
    "condition" in statement &&
    statement.condition &&
    ts.isLiteral(statement.condition, true) &&
    !exit.isBroken;
  if (neverEnds) out.exit(statement);
  else out.push(statement);
  if (givesUnit) deliver(ts.UNDEFINED, destination, out);
}

/** A label of type Any on a loop that can end by itself: `()` is its value unless a `break` gives another. */
function lowerLoopWithValue(
  context: Context,
  loop: ExpressionOf<"while" | "loop" | "for">,
  exit: Exit,
  out: Body,
): void {
  if (exit.destination.kind === "assign") deliver(ts.UNDEFINED, exit.destination, out);
  out.push(
    loop.kind === "for" ? lowerFor(context, loop, exit, out) : lowerConditionalLoop(context, loop, exit, out),
  );
  if (exit.destination.kind === "return") deliver(ts.UNDEFINED, exit.destination, out);
}

function lowerBody(context: Context, expression: Expression, { label }: Exit, body = new Body()): Ts.Block {
  lowerInto(context, expression, DISCARD, body);
  return withoutFinalJumps(body.toBlock(), (jump) => jump.kind === "continue" && jump.label === label);
}

function lowerConditionalLoop(
  context: Context,
  loop: ExpressionOf<"while" | "loop">,
  exit: Exit,
  out: Body,
): Ts.Loop {
  const { label } = exit;
  const endless = (body: Ts.Block): Ts.Loop => ({ kind: "while", label, condition: ts.TRUE, body });
  if (!loop.condition) return endless(lowerBody(context, loop.body, exit));
  const first = loop.kind === "loop" ? lowerBody(context, loop.body, exit) : undefined;
  const check = new Body();
  const condition = lowerValue(context, loop.condition, check);
  if (check.statements.length === 0) {
    out.append(check);
    if (first) return { kind: "doWhile", label, condition, body: first };
    return { kind: "while", label, condition, body: lowerBody(context, loop.body, exit) };
  }
  const done = new Body();
  leave(context, exit, loop.condition, done);
  check.push({ kind: "if", condition: ts.not(condition), consequent: done.toBlock() });
  if (!first) return endless(lowerBody(context, loop.body, exit, check));
  if (!exit.isContinued) return endless(ts.block([...first.statements, ...check.toBlock().statements]));
  // `continue` must reach the condition's statements, so they open every round but the first.
  const counter = ts.createName("round");
  const isLater = ts.binary(ts.reference(counter), ">", ts.literal(0));
  const body = ts.block([
    { kind: "if", condition: isLater, consequent: check.toBlock() },
    ...first.statements,
  ]);
  return { kind: "for", label, counter, start: ts.literal(0), step: "++", body };
}

function lowerFor(context: Context, loop: For, exit: Exit, out: Body): Ts.Loop {
  const { label } = exit;
  const counting = lowerRange(context, loop.iterable, out);
  const iterable = counting ? ts.UNDEFINED : lowerIterable(context, loop.iterable, out);
  const body = new Body();
  const target = bindElement(
    context,
    loop.pattern,
    elementTypeOf(loop.iterable.type),
    counting ? "index" : "_",
    body,
  );
  const block = lowerBody(context, loop.body, exit, body);
  if (!counting || target.kind !== "nameTarget")
    return { kind: "forOf", label, target, iterable, body: block };
  const { start, operator, end } = counting;
  const condition = ts.binary(ts.reference(target.name), operator, end);
  return {
    kind: "for",
    label,
    counter: target.name,
    start,
    condition,
    step: operator === ">=" ? "--" : "++",
    body: block,
  };
}

function bindElement(context: Context, pattern: Pattern, type: Type, unused: string, body: Body): Ts.Target {
  if (isPlain(context, pattern, type))
    return targetOf(context, pattern, type) ?? ts.nameTarget(ts.createName(unused));
  const name = ts.createName("item");
  matchOrLeave(context, pattern, placeOf(ts.reference(name), type), body);
  return ts.nameTarget(name);
}

function elementTypeOf(iterator: Type): Type {
  const object = promote(iterator);
  const next = object.kind === "object" ? promote(object.fields.get("next")?.type ?? NONE) : undefined;
  return next?.kind === "function" ? payloadOf(next.result) : NONE;
}

interface Range {
  readonly start: Ts.Expression;
  readonly operator: "<" | "<=" | ">=";
  readonly end: Ts.Expression;
}

function lowerRange(context: Context, iterable: Expression, out: Body): Range | undefined {
  if (iterable.kind !== "call" || iterable.spread) return undefined;
  const { callee } = iterable;
  if (callee.kind === "builtinMethod" && callee.name === "keys") {
    let array = lowerStandalone(context, callee.target, out);
    if (array.kind !== "name" || !isStable(array)) array = save(context, array, callee.target, out);
    return { start: ts.literal(0n), operator: "<", end: ts.toBigInt(ts.member(array, "length")) };
  }
  const operator = RANGES.get(builtinNameOf(callee));
  if (operator === undefined) return undefined;
  const [from, to] = iterable.arguments;
  let [start, end] = lowerAll(context, [from, to], out);
  if (!isStable(end) || runs(end, (node) => node.kind === "call" || node.kind === "binary")) {
    if (!isStable(start)) start = save(context, start, from, out, { name: ts.createName("start") });
    end = save(context, end, to, out, { name: ts.createName("end") });
  }
  return { start, operator, end };
}

function lowerIterable(context: Context, iterable: Expression, out: Body): Ts.Expression {
  if (
    iterable.kind === "call" &&
    iterable.callee.kind === "builtinMethod" &&
    iterable.arguments.length === 0
  ) {
    return lowerStandalone(context, iterable.callee.target, out);
  }
  const type = elementTypeOf(iterable.type);
  const annotation = canBeNull(type) && type.kind !== "parameter" ? context.annotation(type) : undefined;
  return {
    ...context.callRuntime("iterate", lowerStandalone(context, iterable, out)),
    typeArguments: annotation && [annotation],
  };
}

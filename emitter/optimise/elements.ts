// Array access in loops. V8 specialises each place that indexes to the arrays it meets there, and `at`
// and `put` meet all of a program's. They read better, though, so TypeScript keeps them where a check is due.
import * as ts from "../ts/build.js";
import { isPath } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { primitiveOf } from "../typing/representation.js";
import type { Findings } from "./findings.js";

type StatementOf<Kind> = Ts.Statement & { readonly kind: Kind };

/** `at(array, index)` as `array[…]`, and without a check that a loop's condition has made. */
export function directRead(findings: Findings, node: Ts.Expression): Ts.Expression {
  if (node.kind !== "call") return node;
  if (callsHelper(findings, node, "checkIndex") && isInBounds(findings, node)) return node.arguments[1];
  return (callsHelper(findings, node, "at") && elementOf(findings, node)) || node;
}

/** `put(array, index, value)` as an assignment, where writes need not be announced. */
export function directWrite(findings: Findings, statement: StatementOf<"expression">): Ts.Statement {
  const { expression, origin, leading, trailing } = statement;
  const isPut = expression.kind === "call" && callsHelper(findings, expression, "put");
  if (!isPut || findings.context.options.journaled) return statement;
  // The method `put` evaluates its value before it checks the index, unlike `:=`, and has an origin of its own.
  const target = expression.origin ? undefined : elementOf(findings, expression);
  return target
    ? { kind: "assign", target, value: expression.arguments[2], origin, leading, trailing }
    : statement;
}

/** V8 is up to twice as fast by index as with `for … of`, which TypeScript keeps for its reader. */
export function indexedLoop({ context, types, usage }: Findings, loop: StatementOf<"forOf">): Ts.Statement {
  const { target, iterable, body, ...rest } = loop;
  if (context.typed || iterable.kind !== "name" || target.kind !== "nameTarget") return loop;
  const type = types.get(iterable.name);
  const isIndexable = type && (type.kind === "array" || primitiveOf(type) === "Blob");
  if (!isIndexable || !usage.isConstant(iterable.name)) return loop;
  const counter = ts.createName("index");
  const index = ts.reference(counter);
  const element = ts.constant(target.name, { kind: "index", target: iterable, index });
  return {
    ...rest,
    kind: "for",
    counter,
    start: ts.literal(0),
    condition: ts.binary(index, "<", ts.member(iterable, "length")),
    step: "++",
    body: { ...body, statements: [element, ...body.statements] },
  };
}

function callsHelper({ context }: Findings, { callee }: Ts.Call, name: string): boolean {
  return ts.isSamePath(callee, context.runtime(name));
}

function elementOf(findings: Findings, call: Ts.Call): Ts.Expression | undefined {
  const [target, index] = call.arguments;
  if (isInBounds(findings, call)) return { kind: "index", target, index };
  if (findings.context.typed || !isPath(target)) return undefined;
  const check = { ...findings.context.callRuntime("checkIndex", target, index), origin: call.origin };
  return { kind: "index", target, index: check };
}

function isInBounds({ indexedArrays, variables }: Findings, { arguments: [array, index] }: Ts.Call): boolean {
  if (array.kind !== "name" || index.kind !== "name") return false;
  return indexedArrays.get(index.name) === array.name && variables.get(index.name)?.isNumber === true;
}

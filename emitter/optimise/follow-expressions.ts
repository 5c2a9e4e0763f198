// Finds the bigint computations in an expression, and what its conditions and checks prove.
import { RUNTIME } from "../imports.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { forEachChild } from "../ts/walk.js";
import type { Findings } from "./findings.js";
import { followCallable } from "./follow-statements.js";
import type { Computation, Operation } from "./integers.js";
import { ANY, between, exactly, LENGTHS, without, type Interval } from "./intervals.js";
import { lengthPositionOf, libraryMemberOf, libraryOperationOf, WIDENED_LENGTH } from "./library.js";
import * as operators from "./operators.js";
import type { Range } from "./ranges.js";
import type { FunctionDeclaration } from "./usage.js";
import { joinFacts, type Facts, type Variable } from "./variables.js";

type Binary = Extract<Ts.Expression, { kind: "binary" }>;

export interface Branches {
  readonly whenTrue: Facts;
  readonly whenFalse: Facts;
}

/** For `left operator right`, the bounds of `left` by the ranges of `right` and of itself. */
const RELATIONS = {
  "<": { mirror: ">", opposite: ">=", bound: ({ most }) => between(-Infinity, most - 1) },
  "<=": { mirror: ">=", opposite: ">", bound: ({ most }) => between(-Infinity, most) },
  ">": { mirror: "<", opposite: "<=", bound: ({ least }) => between(least + 1, Infinity) },
  ">=": { mirror: "<=", opposite: "<", bound: ({ least }) => between(least, Infinity) },
  "===": { mirror: "===", opposite: "!==", bound: (other) => other },
  "!==": { mirror: "!==", opposite: "===", bound: (other, own) => without(own, other) },
} as const satisfies Record<string, Relation>;

interface Relation {
  readonly mirror: string;
  readonly opposite: string;
  readonly bound: (other: Interval, own: Interval) => Interval;
}

type Comparator = keyof typeof RELATIONS;

/** For a value that keeps its type. */
export function followValue(findings: Findings, node: Ts.Expression): Computation | undefined {
  const computation = follow(findings, node);
  if (computation) findings.roots.push({ computation });
  return computation;
}

/** For a value that goes to `destination`. The caller hands that its range. */
export function followInto(findings: Findings, node: Ts.Expression, destination: Variable): Computation {
  const computation = followInteger(findings, node);
  findings.roots.push({ computation, destination });
  return computation;
}

function followInteger(findings: Findings, node: Ts.Expression): Computation {
  return follow(findings, node) ?? findings.opaque(node);
}

/** Undefined unless the value is visibly a bigint. The caller makes the result a root or an operand. */
export function follow(findings: Findings, node: Ts.Expression): Computation | undefined {
  findings.noteHeat(node);
  switch (node.kind) {
    case "name":
      return findings.read(node, node.name);
    case "literal":
      return typeof node.value === "bigint"
        ? compute(findings, node, operators.LITERAL, [], findings.ranges.fixed(exactly(node.value)))
        : undefined;
    case "cast":
      return followOperands(findings, node, operators.CAST, [node.operand]);
    case "unary":
      if (node.operator !== "-") break;
      return followOperands(findings, node, operators.NEGATION, [node.operand]);
    case "binary":
      return followBinary(findings, node);
    case "conditional":
      return followConditional(findings, node);
    case "call":
      return followCall(findings, node);
    case "arrow":
      followCallable(findings, node);
      return undefined;
    case "object":
      for (const property of node.properties) {
        if (property.kind === "accessor") followCallable(findings, property);
        else followValue(findings, property.kind === "spread" ? property.operand : property.value);
      }
      return undefined;
  }
  // The remaining kinds hold nothing but expressions.
  forEachChild(node, (child) => followValue(findings, child as Ts.Expression));
  return undefined;
}

function compute(
  findings: Findings,
  node: Ts.Expression,
  operation: Operation,
  operands: readonly Computation[],
  range?: Range,
): Computation {
  const inputs = operands.map((operand) => operand.range);
  range ??= operation.range
    ? findings.ranges.derived(inputs, operation.range)
    : findings.ranges.fixed(exactly(0));
  return { node, range, operands, operation, heat: findings.heat };
}

/** For an operation whose result is no bigint. */
export function consume(
  findings: Findings,
  node: Ts.Expression,
  operation: Operation,
  operands: readonly Computation[],
): void {
  findings.roots.push({ computation: compute(findings, node, operation, operands), isConsumed: true });
}

/** JavaScript does not mix bigints with numbers, so if one operand is a bigint, all are. */
export function followAll(findings: Findings, nodes: readonly Ts.Expression[]): Computation[] | undefined {
  const operands = nodes.map((node) => follow(findings, node));
  return operands.some(Boolean)
    ? operands.map((operand, index) => operand ?? findings.opaque(nodes[index]))
    : undefined;
}

function followOperands(
  findings: Findings,
  node: Ts.Expression,
  operation: Operation,
  nodes: readonly Ts.Expression[],
): Computation | undefined {
  const operands = followAll(findings, nodes);
  return operands && compute(findings, node, operation, operands);
}

function followBinary(findings: Findings, node: Binary): Computation | undefined {
  const { frame, ranges } = findings;
  const operation = operators.operatorOf(findings.context, node.operator);
  if (operation) return followOperands(findings, node, operation, [node.left, node.right]);
  if (node.operator === "??") {
    followValue(findings, node.left);
    const { facts } = frame;
    followValue(findings, node.right);
    frame.facts = facts;
  } else if (node.operator === ">>>") {
    followValue(findings, node.left);
    followValue(findings, node.right);
  } else {
    const { whenTrue, whenFalse } = followCondition(findings, node);
    frame.facts = joinFacts(ranges, whenTrue, whenFalse);
  }
  return undefined;
}

function followConditional(
  findings: Findings,
  node: Extract<Ts.Expression, { kind: "conditional" }>,
): Computation | undefined {
  const { frame, ranges } = findings;
  const { whenTrue, whenFalse } = followCondition(findings, node.condition);
  frame.facts = whenTrue;
  const consequent = follow(findings, node.consequent);
  const afterConsequent = frame.facts;
  frame.facts = whenFalse;
  const alternative = follow(findings, node.alternative);
  frame.facts = joinFacts(ranges, afterConsequent, frame.facts);
  if (!consequent && !alternative) return undefined;
  const first = consequent ?? findings.opaque(node.consequent);
  const second = alternative ?? findings.opaque(node.alternative);
  return compute(findings, node, operators.CHOICE, [first, second], ranges.either(first.range, second.range));
}

export function followCondition(findings: Findings, node: Ts.Expression): Branches {
  const { frame, ranges } = findings;
  if (node.kind === "unary" && node.operator === "!") {
    const { whenTrue, whenFalse } = followCondition(findings, node.operand);
    return { whenTrue: whenFalse, whenFalse: whenTrue };
  }
  if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) {
    const left = followCondition(findings, node.left);
    frame.facts = node.operator === "&&" ? left.whenTrue : left.whenFalse;
    const { whenTrue, whenFalse } = followCondition(findings, node.right);
    return node.operator === "&&"
      ? { whenTrue, whenFalse: joinFacts(ranges, left.whenFalse, whenFalse) }
      : { whenTrue: joinFacts(ranges, left.whenTrue, whenTrue), whenFalse };
  }
  if (node.kind === "binary" && node.operator in RELATIONS)
    return followComparison(findings, node, node.operator as Comparator);
  followValue(findings, node);
  return { whenTrue: frame.facts, whenFalse: ts.isLiteral(node, true) ? undefined : frame.facts };
}

function followComparison(findings: Findings, node: Binary, operator: Comparator): Branches {
  const compared = followAll(findings, [node.left, node.right]);
  const { facts } = findings.frame;
  if (!compared) return { whenTrue: facts, whenFalse: facts };
  consume(findings, node, operators.COMPARISON, compared);
  const [left, right] = compared;
  const relate = (known: Facts, own: Computation, relation: Comparator, other: Computation): Facts =>
    findings.assuming(
      known,
      own,
      findings.ranges.derived([other.range, own.range], RELATIONS[relation].bound),
    );
  const given = (relation: Comparator): Facts =>
    relate(relate(facts, right, RELATIONS[relation].mirror, left), left, relation, right);
  return { whenTrue: given(operator), whenFalse: given(RELATIONS[operator].opposite) };
}

function followCall(findings: Findings, call: Ts.Call): Computation | undefined {
  const { context, usage } = findings;
  const { callee } = call;
  if (callee.kind === "name") {
    if (callee.name === ts.GLOBALS.BigInt) return followWidening(findings, call, WIDENED_LENGTH);
    const declaration = usage.privateFunction(callee.name);
    if (declaration) return followPrivateCall(findings, call, declaration);
    const { specifier, key } = context.imports.sourceOf(callee.name) ?? {};
    if (specifier === RUNTIME && key) return followHelper(findings, call, key);
  }
  const isSpread = call.arguments.some(({ kind }) => kind === "spread");
  const member = isSpread ? undefined : libraryMemberOf(context, callee);
  const known = member && libraryOperationOf(context, member);
  if (known?.takesNumbers) return followWidening(findings, call, known.operation);
  if (known) return followOperation(findings, call, known.operation);
  followValue(findings, callee);
  const position = member && lengthPositionOf(member);
  if (position === undefined) for (const operand of call.arguments) followValue(findings, operand);
  else followAllocation(findings, call, position);
  return undefined;
}

function followWidening(findings: Findings, call: Ts.Call, operation: Operation): Computation {
  followValue(findings, call.arguments[0]);
  return compute(findings, call, operation, []);
}

function followOperation(findings: Findings, call: Ts.Call, operation: Operation): Computation | undefined {
  const operands = call.arguments.map((operand) => followInteger(findings, operand));
  if (operation.range) return compute(findings, call, operation, operands);
  consume(findings, call, operation, operands);
  return undefined;
}

function followPrivateCall(
  findings: Findings,
  call: Ts.Call,
  declaration: FunctionDeclaration,
): Computation | undefined {
  declaration.parameters.forEach(({ target }, index) => {
    const parameter = target.kind === "nameTarget" ? findings.variables.get(target.name) : undefined;
    if (parameter) parameter.receive(followInto(findings, call.arguments[index], parameter).range);
    else followValue(findings, call.arguments[index]);
  });
  const slot = findings.results.get(declaration);
  return slot && { ...findings.opaque(call), slot, range: slot.range };
}

function followHelper(findings: Findings, call: Ts.Call, name: string): Computation | undefined {
  const { frame, ranges } = findings;
  const operation = operators.helperOf(findings.context, name);
  if (operation) return followOperation(findings, call, operation);
  if (name === "assert") {
    frame.facts = followCondition(findings, call.arguments[0]).whenTrue;
    return undefined;
  }
  const isIndexing = name === "at" || name === "put" || name === "checkIndex";
  const operands = call.arguments.map((operand, position) =>
    isIndexing && position === 1 ? follow(findings, operand) : followValue(findings, operand),
  );
  const index = isIndexing ? operands[1] : undefined;
  if (index) {
    consume(findings, call, operators.INDEXING, [index]);
    frame.facts = findings.assuming(frame.facts, index, ranges.fixed(LENGTHS));
  }
  return undefined;
}

/** Once an array has been made, its length is known to be small. A generator gets indices below it. */
function followAllocation(findings: Findings, call: Ts.Call, position: number): void {
  const { frame, ranges } = findings;
  const isTabulation = call.callee.kind === "member" && /tabulate/.test(String(call.callee.key));
  let length: Computation | undefined;
  call.arguments.forEach((operand, index) => {
    if (index === position) length = followValue(findings, operand);
    else if (!isTabulation || operand.kind !== "arrow") followValue(findings, operand);
    else {
      const indices = ranges.derived([length?.range ?? ranges.fixed(ANY)], ({ most }) =>
        between(0, Math.min(most, LENGTHS.most)),
      );
      followCallable(findings, operand, indices);
    }
  });
  if (length) frame.facts = findings.assuming(frame.facts, length, ranges.fixed(LENGTHS));
}

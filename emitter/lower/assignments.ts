import type { Expression } from "../../checker/tree.js";
import { announceWrite } from "../actors/index.js";
import { Body } from "../body.js";
import { withoutAnnotation, type ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { isEffect, isPath, isStable, runs } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { widen } from "../typing/conversion.js";
import { isNarrowable, primitiveOf } from "../typing/representation.js";
import { asIndex } from "./access.js";
import { applyBinary, applyUnary } from "./arithmetic.js";
import { appendedTo } from "./concatenation.js";
import { lowerInto, lowerValue } from "./expressions.js";
import { lowerStandalone, Operands, save } from "./operands.js";
import { asCoalescing } from "./options.js";
import { lowerAssigning } from "./variables.js";

type Assignment = ExpressionOf<"assign" | "unaryAssign">;

/** An assignment's right side, lowered ahead so that the left side can be written to suit it. */
interface RightSide {
  readonly statements: Body;
  readonly value: Ts.Expression;
  readonly readsTarget: boolean;
}

export function lowerAssignment(context: Context, assignment: Assignment, out: Body): void {
  const target = withoutAnnotation(assignment.target);
  if (target.kind === "index") return assignElement(context, assignment, target, out);
  if (target.kind !== "field") {
    const place =
      target.kind === "variable" ? context.read(target.binding) : lowerValue(context, target, out);
    return assignVariable(context, assignment, place, out);
  }
  let record = lowerStandalone(context, target.target, out);
  const right = lowerRightSide(context, assignment);
  const isRepeated = right.readsTarget || context.options.journaled;
  const mayChange = !right.statements.isEmpty || (context.options.journaled && runs(right.value, isEffect));
  if ((isRepeated && !isPath(record)) || (mayChange && !isStable(record)))
    record = save(context, record, target.target, out);
  write(context, assignment, ts.member(record, context.key(target.name), true), right, out);
}

/** The branches of an `if` or a `switch` assign the variable themselves. */
function assignVariable(context: Context, assignment: Assignment, place: Ts.Expression, out: Body): void {
  const source = assignment.kind === "assign" && !assignment.operator ? assignment.value : undefined;
  const isChoice = source?.kind === "if" || (source?.kind === "switch" && !asCoalescing(source));
  if (!source || !isChoice || context.options.journaled) {
    return write(context, assignment, place, lowerRightSide(context, assignment), out);
  }
  const statements = new Body();
  const value = lowerAssigning(place, assignment.target.type, statements, (destination, own) =>
    lowerInto(context, source, destination, own),
  );
  if (value) write(context, assignment, place, { statements, value, readsTarget: false }, out);
  else out.append(statements);
}

function lowerRightSide(context: Context, assignment: Assignment): RightSide {
  const statements = new Body();
  if (assignment.kind === "unaryAssign") return { statements, value: ts.UNDEFINED, readsTarget: true };
  const { target, value: source, operator } = assignment;
  const value = lowerValue(context, source, statements, target.type);
  return {
    statements,
    value: widen(context, value, withoutAnnotation(source).type, target.type),
    readsTarget: operator !== undefined,
  };
}

/** Runs the right side, after reading the old value if the operator needs it, and gives the new value. */
function newValue(
  context: Context,
  assignment: Assignment,
  place: Ts.Expression,
  right: RightSide,
  out: Body,
): Ts.Expression {
  const { target } = assignment;
  const isSaved = right.readsTarget && right.statements.statements.length > 0;
  const old = isSaved ? save(context, place, target, out, { name: ts.createName("previous") }) : place;
  out.append(right.statements);
  if (assignment.kind === "unaryAssign") return applyUnary(context, assignment.operator, target.type, old);
  return assignment.operator
    ? applyBinary(context, assignment.operator, target.type, old, right.value)
    : right.value;
}

function write(
  context: Context,
  assignment: Assignment,
  place: Ts.Expression,
  right: RightSide,
  out: Body,
): void {
  let value = newValue(context, assignment, place, right, out);
  if (context.options.journaled)
    value = announceWrite(context, withoutAnnotation(assignment.target), place, value, out);
  const suffix = primitiveOf(assignment.target.type) === "Text" ? appendedTo(place, value) : undefined;
  out.push({
    ...ts.assign(place, suffix ? ts.binary(place, "+", suffix) : value),
    narrows: isNarrowable(assignment.target.type),
    origin: context.origin(assignment),
  });
}

/** Motoko checks the index before it evaluates the right side. */
function assignElement(
  context: Context,
  assignment: Assignment,
  target: ExpressionOf<"index">,
  out: Body,
): void {
  const operands = lowerElement(context, assignment, target, out);
  const right = lowerRightSide(context, assignment);
  const origin = context.origin(assignment);
  const hasStatements = right.statements.statements.length > 0;
  const put = (...values: Ts.Expression[]): void =>
    out.push({ kind: "expression", expression: context.callRuntime("put", ...values), origin });
  if (!right.readsTarget && !hasStatements && !runs(right.value, (node) => isObservable(context, node))) {
    out.append(right.statements);
    return put(operands.values[0], asIndex(operands.values[1]), right.value);
  }
  const array = repeatableArray(context, operands, target.target, hasStatements, out);
  let index: Ts.Expression = {
    ...context.callRuntime("checkIndex", array, asIndex(operands.values[1])),
    origin,
  };
  const assignmentAt = (position: Ts.Expression): Ts.Expression => ({
    kind: "index",
    target: array,
    index: position,
  });
  const { journaled } = context.options;
  if (hasStatements || (right.readsTarget && (journaled || !isCompound(context, assignment, array, right)))) {
    const name = ts.createName("index");
    out.push({ ...ts.constant(name, index), origin });
    index = ts.reference(name);
  }
  const place = assignmentAt(index);
  const value = newValue(context, assignment, place, right, out);
  if (journaled) return put(array, index, value);
  const isUpdate = value.kind === "binary" && value.left === place;
  out.push({
    kind: "assign",
    target: place,
    operator: isUpdate ? value.operator : undefined,
    value: isUpdate ? value.right : value,
    origin,
  });
}

/** The array and the index. In `a[i] += x`, but not in `a[i] := x`, a variable `a` is read after the index. */
function lowerElement(
  context: Context,
  assignment: Assignment,
  { target: array, index }: ExpressionOf<"index">,
  out: Body,
): Operands {
  const operands = new Operands(context, out);
  const isUpdate = assignment.kind === "unaryAssign" || assignment.operator !== undefined;
  if (!isUpdate || array.kind !== "variable" || !array.binding.mutable)
    return operands.addStandalone(array).add(index);
  let position = lowerValue(context, index, out);
  if (mayAssign(context, position))
    position = save(context, position, index, out, { name: ts.createName("position") });
  return operands.addStandalone(array).add(index, index.type, () => position);
}

function mayAssign(context: Context, value: Ts.Expression): boolean {
  return runs(value, (node) => isObservable(context, node) && !isRuntimeCall(context, node));
}

function repeatableArray(
  context: Context,
  operands: Operands,
  source: Expression,
  hasStatements: boolean,
  out: Body,
): Ts.Expression {
  const [array, index] = operands.values;
  const mayChange = hasStatements || mayAssign(context, index);
  return isPath(array) && (isStable(array) || !mayChange) ? array : save(context, array, source, out);
}

/** Whether one of JavaScript's compound assignments, which name the element once, does the job. */
function isCompound(
  context: Context,
  assignment: Assignment,
  placeholder: Ts.Expression,
  right: RightSide,
): boolean {
  if (assignment.kind === "unaryAssign" || !assignment.operator) return false;
  const value = applyBinary(context, assignment.operator, assignment.target.type, placeholder, right.value);
  return value.kind === "binary" && value.left === placeholder;
}

function isRuntimeCall(context: Context, node: Ts.AnyNode): boolean {
  return node.kind === "call" && node.callee.kind === "name" && context.imports.isRuntime(node.callee.name);
}

/** Reading another element can only fail as the assignment itself would. */
function isObservable(context: Context, node: Ts.AnyNode): boolean {
  return isEffect(node) && !(node.kind === "call" && ts.isSamePath(node.callee, context.runtime("at")));
}

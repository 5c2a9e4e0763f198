// `if`, `and`, `or`, pipes, labels and jumps.
import type { Binding, Expression, Label } from "../../checker/tree.js";
import { primitives } from "../../checker/types.js";
import type { Span } from "../../parser/source.js";
import { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context, Exit } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { contains } from "../ts/walk.js";
import { isInferredAs } from "../typing/inference.js";
import { primitiveOf } from "../typing/representation.js";
import { branch, withoutFinalJumps } from "./branches.js";
import { deliver, type Destination } from "./destination.js";
import { lowerInto, lowerValue } from "./expressions.js";
import { save } from "./operands.js";

export function lowerIf(
  context: Context,
  expression: ExpressionOf<"if">,
  destination: Destination,
  out: Body,
): void {
  const condition = lowerValue(context, expression.condition, out);
  const consequent = lowerBranch(context, expression.consequent, destination);
  const alternative = expression.alternative
    ? lowerBranch(context, expression.alternative, destination)
    : new Body();
  if (!expression.alternative) deliver(ts.UNDEFINED, destination, alternative);
  branch(context, { condition, consequent, alternative }, expression, out);
}

export function lowerBranch(context: Context, expression: Expression, destination: Destination): Body {
  const body = new Body();
  body.comment(context.comments.until(expression.start));
  lowerInto(context, expression, destination, body);
  return body;
}

export function lowerLogical(
  context: Context,
  expression: ExpressionOf<"and" | "or">,
  out: Body,
  owner?: Binding,
): Ts.Expression {
  const isAnd = expression.kind === "and";
  const left = lowerValue(context, expression.left, out);
  const rest = new Body();
  const right = lowerValue(context, expression.right, rest);
  if (rest.statements.length === 0) {
    out.append(rest);
    return ts.binary(left, isAnd ? "&&" : "||", right);
  }
  const origin = context.origin(expression);
  if (rest.exited) {
    out.push({ kind: "if", condition: isAnd ? left : ts.not(left), consequent: rest.toBlock(), origin });
    return ts.literal(!isAnd);
  }
  const name = owner && primitiveOf(owner.type) === "Bool" ? context.nameOf(owner) : ts.createName("holds");
  const result = ts.reference(name);
  out.push({ ...ts.variable(name, left, context.annotation(primitives.Bool)), origin });
  rest.push({ ...ts.assign(result, right), narrows: true });
  out.push({ kind: "if", condition: isAnd ? result : ts.not(result), consequent: rest.toBlock(), origin });
  return result;
}

/** Puts the piped value in place of `_` if it is the first thing that the body evaluates. */
export function bindPipe(context: Context, { binding, value, body }: ExpressionOf<"pipe">, out: Body): void {
  const lowered = lowerValue(context, value, out, binding.type);
  const isPlaceholder = (expression: Expression): boolean =>
    expression.kind === "variable" && expression.binding === binding;
  const first =
    body.kind === "call" && !body.attributes
      ? [body.callee, ...body.arguments].find((part) => isPlaceholder(part) || !isInert(part))
      : undefined;
  const isInline =
    binding.uses === 1 && first !== undefined && isPlaceholder(first) && isInferredAs(value, binding.type);
  context.aliases.set(
    binding,
    isInline ? lowered : save(context, lowered, value, out, { type: binding.type }),
  );
}

/** Whether evaluating it neither does nor notices anything. */
function isInert(expression: Expression): boolean {
  if (expression.kind === "field") return !expression.mutable && isInert(expression.target);
  if (expression.kind === "variable") return !expression.binding.mutable;
  return expression.kind === "literal" || expression.kind === "function";
}

export function openExit(context: Context, label: Label, destination: Destination, preferred: string): Exit {
  const exit = {
    label: { preferred: label.name ?? preferred },
    destination,
    isBroken: false,
    isContinued: false,
  };
  context.exits.set(label, exit);
  return exit;
}

export function lowerLabel(
  context: Context,
  { label, body }: ExpressionOf<"label">,
  destination: Destination,
  out: Body,
): void {
  const exit = openExit(context, label, destination, "block");
  const inside = new Body();
  lowerInto(context, body, destination, inside);
  closeBlock(exit, inside, out);
}

/** Writes a labelled block, or only its statements if nothing breaks out of it. */
export function closeBlock({ label, isBroken }: Exit, inside: Body, out: Body): void {
  if (!isBroken) return out.append(inside);
  const leaves = (node: Ts.AnyNode): boolean => node.kind === "break" && node.label === label;
  const block = withoutFinalJumps(inside.toBlock(), leaves);
  if (contains(block, leaves)) return out.push({ ...block, label });
  for (const statement of block.statements) out.push(statement);
}

export function exitOf(context: Context, label: Label): Exit {
  const exit = context.exits.get(label);
  if (exit === undefined) throw new Error(`a jump in ${context.source.path} is outside its target`);
  return exit;
}

/** Leaves a loop or a block whose value has been delivered. */
export function leave(context: Context, exit: Exit, span: Span, out: Body): void {
  if (out.exited) return;
  exit.isBroken = true;
  out.exit({ kind: "break", label: exit.label, origin: context.origin(span) });
}

export function lowerJump(
  context: Context,
  jump: ExpressionOf<"break" | "continue" | "return">,
  out: Body,
): void {
  const origin = context.origin(jump);
  if (jump.kind === "continue") {
    const exit = exitOf(context, jump.label);
    exit.isContinued = true;
    return out.exit({ kind: "continue", label: exit.label, origin });
  }
  const exit = jump.kind === "break" ? exitOf(context, jump.label) : undefined;
  const destination = exit?.destination ?? context.frame.result;
  if (jump.value) lowerInto(context, jump.value, destination, out);
  else deliver(ts.UNDEFINED, destination, out, origin);
  if (exit) leave(context, exit, jump, out);
  else out.exit({ kind: "return", origin });
}

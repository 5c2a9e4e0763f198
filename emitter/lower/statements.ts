import { bindingsOfStatement } from "../../checker/passes/walk.js";
import type { Binding, Expression, Pattern, Statement } from "../../checker/tree.js";
import type { TypeDefinition } from "../../checker/types.js";
import type { Span } from "../../parser/source.js";
import { declareJournaled, lowerActorStatement, declareStable } from "../actors/index.js";
import type { Body } from "../body.js";
import { publicBindingsOf, type StatementOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { contains } from "../ts/walk.js";
import { convert } from "../typing/conversion.js";
import { isUnion } from "../typing/representation.js";
import { deliver, DISCARD, needsValue, type Destination } from "./destination.js";
import { lowerInto, lowerValue } from "./expressions.js";
import { lowerFunctionDeclaration, lowerFunctionExpression } from "./functions.js";
import { declaration, lowerStandalone } from "./operands.js";
import { failMatch, isPlain, matchOrLeave, targetOf } from "./pattern-bindings.js";
import { holdSubject, lowerSubject, placeOf } from "./subjects.js";

/**
 * The last statement's value goes to `destination`. Comments are taken up to `end`.
 * `spans` says where the statements stand if that takes in more, such as a member's `public`.
 */
export function lowerStatements(
  context: Context,
  statements: readonly Statement[],
  destination: Destination,
  out: Body,
  end: number,
  spans: readonly Span[] = statements,
): void {
  if (statements.length === 0) deliver(ts.UNDEFINED, destination, out);
  statements.forEach((statement, index) => {
    if (out.exited) return keepDeclarations(context, statement, out);
    const start = out.statements.length;
    const above = context.comments.above(spans[index].start);
    out.comment(index === 0 && above[0] === "blank" && out !== context.topLevel ? above.slice(1) : above);
    lowerStatement(context, statement, index === statements.length - 1 ? destination : DISCARD, out);
    out.commentAfter(context.comments.after(spans[index].end));
    if (out === context.topLevel) out.statements.splice(start, 0, ...context.hoisted.splice(0));
  });
  out.comment(context.comments.until(end));
}

/** Code after an exit never runs, but closures from before it may still name what it declares. */
function keepDeclarations(context: Context, statement: Statement, out: Body): void {
  for (const binding of bindingsOfStatement(statement).filter((declared) =>
    context.captures.isCaptured(declared),
  )) {
    const type = context.annotation(binding.type);
    out.pushHoisted(ts.variable(context.nameOf(binding), ts.cast(ts.UNDEFINED), type));
  }
}

export function lowerStatement(
  context: Context,
  statement: Statement,
  destination: Destination,
  out: Body,
): void {
  switch (statement.kind) {
    case "expression":
      return lowerInto(context, statement.expression, destination, out);
    case "let":
      return lowerLet(context, statement, destination, out);
    case "var":
      declareVariable(context, statement.binding, statement.value, statement.annotated, out);
      if (context.options.journaled) declareJournaled(context, statement, out);
      break;
    case "type":
      declareType(context, statement.definition, context.comments.byMember(statement), out);
      break;
    case "class":
    case "function": {
      const { binding, value } = statement;
      if (statement.kind === "function") out.separate();
      else {
        const comments = out.takePending();
        out.comment(["blank"]);
        declareType(context, statement.definition, methodDocsOf(context, statement), out);
        out.comment(["blank", ...comments]);
      }
      const isActorClass =
        value.body.kind === "object" && value.body.sort === "actor" && statement.kind === "class";
      if (isActorClass || value.type.sort !== "local") lowerActorStatement(context, statement, out);
      else out.push(lowerFunctionDeclaration(context, binding, value));
      out.comment(["blank"]);
      return deliverVariable(context, binding, destination, out);
    }
    case "include":
      lowerActorStatement(context, statement, out);
  }
  deliver(ts.UNDEFINED, destination, out);
}

function deliverVariable(context: Context, binding: Binding, destination: Destination, out: Body): void {
  if (needsValue(destination))
    deliver(convert(context, context.read(binding), binding.type, destination.type), destination, out);
}

/** An exported class's members are documented on its type, where an editor looks. */
function methodDocsOf(
  context: Context,
  { definition, value: { body } }: StatementOf<"class">,
): Map<string, Ts.Commented> {
  const members =
    context.typed && definition.isExported && body.kind === "object" && body.sort === "object"
      ? body.members
      : [];
  return new Map(
    members.flatMap((member) =>
      publicBindingsOf([member]).map(({ name }) => [
        name,
        { leading: context.comments.docAbove(member.start) },
      ]),
    ),
  );
}

/** Aliases from inside a function or a block move to the top level, with their comments. */
function declareType(
  context: Context,
  definition: TypeDefinition,
  memberComments: Map<string, Ts.Commented>,
  out: Body,
): void {
  const alias = context.types.declare(definition, memberComments);
  if (alias === undefined) return;
  if (out === context.topLevel) return out.push(alias);
  const comments = out.takePending();
  context.hoisted.push({ ...alias, leading: ["blank", ...comments, ...(alias.leading ?? [])] });
}

function declareVariable(
  context: Context,
  binding: Binding,
  source: Expression,
  isWritten: boolean,
  out: Body,
): void {
  const { type, mutable } = binding;
  if (declareStable(context, binding, source, isWritten, out)) return;
  const isTypedByAnnotation =
    isWritten && source.kind === "function" && source.type === type && source.type.sort === "local";
  const value = isTypedByAnnotation
    ? lowerFunctionExpression(context, source, { knowsParameters: true, knowsResult: true })
    : lowerValue(context, source, out, type, binding);
  const name = context.nameOf(binding);
  if (value.kind === "name" && value.name === name) return;
  if (!mutable && value.kind === "literal") context.constants.set(name, value);
  // A variable would keep the narrowed type of its first value.
  const isAnnotated = isWritten || (mutable && isUnion(type) && source.kind !== "call");
  out.push(
    declaration(context, ts.nameTarget(name), value, source, {
      type,
      isAnnotated,
      keyword: mutable ? "let" : "const",
    }),
  );
}

function lowerLet(
  context: Context,
  statement: StatementOf<"let">,
  destination: Destination,
  out: Body,
): void {
  const { pattern, value, otherwise } = statement;
  if (pattern.kind === "bind" || !(needsValue(destination) || otherwise)) {
    bindIrrefutably(context, pattern, value, out);
    return pattern.kind === "bind" ? deliverVariable(context, pattern.binding, destination, out) : undefined;
  }
  const place = needsValue(destination)
    ? placeOf(holdSubject(context, lowerStandalone(context, value, out), value, out), value.type, value)
    : lowerSubject(context, value, [pattern], out);
  matchOrLeave(context, pattern, place, out, (failure) => {
    if (otherwise) lowerInto(context, otherwise, DISCARD, failure);
    failMatch(context, pattern, failure);
  });
  deliver(place.value, destination, out);
}

/** Traps if the pattern fails. */
function bindIrrefutably(context: Context, pattern: Pattern, source: Expression, out: Body): void {
  if (pattern.kind === "bind")
    return declareVariable(context, pattern.binding, source, pattern.annotated === true, out);
  if (pattern.kind === "wildcard") return lowerInto(context, source, DISCARD, out);
  if (!isPlain(context, pattern, pattern.type)) {
    return matchOrLeave(context, pattern, lowerSubject(context, source, [pattern], out), out);
  }
  if (pattern.kind === "tuple" && source.kind === "tuple") {
    return pattern.items.forEach((item, index) => bindIrrefutably(context, item, source.items[index], out));
  }
  const target = targetOf(context, pattern, pattern.type);
  if (target === undefined) return lowerInto(context, source, DISCARD, out);
  const value = lowerValue(context, source, out, pattern.type);
  const isTemporary = value.kind === "name" && source.kind !== "variable" && source.kind !== "annotated";
  // TypeScript takes a destructuring for the type of a literal, and refuses the fields that it leaves out.
  const isAnnotated = value.kind !== "call" && contains(value, ({ kind }) => kind === "object");
  const statement = declaration(context, target, value, source, { type: pattern.type, isAnnotated });
  out.push(isTemporary ? { ...statement, type: undefined } : statement);
}

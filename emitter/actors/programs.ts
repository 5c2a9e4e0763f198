// A program's top level: plain statements, a main actor to export, or the code of a first message.
import { forEachChild, forEachChildOfStatement, type Visitor } from "../../checker/passes/walk.js";
import type { Binding, ClassStatement, Expression, Statement } from "../../checker/tree.js";
import { UNIT } from "../../checker/types.js";
import { Body } from "../body.js";
import type { Context } from "../context.js";
import { namespaceNameOf } from "../imports.js";
import { DISCARD, resultDestination } from "../lower/destination.js";
import { lowerStatements } from "../lower/statements.js";
import * as ts from "../ts/build.js";
import { isReserved } from "../ts/spelling.js";
import type * as Ts from "../ts/tree.js";
import { thunk } from "./closures.js";
import { lowerActorObject } from "./definitions.js";
import { isActor, isActorClass, mainActorIn, type MainActor } from "./main-actor.js";
import { replica } from "./state.js";
import { evaluates } from "./suspension.js";

const IMPORT_META = ts.reference(ts.createName("import.meta", { rank: "global" }));

function needsMessage({ module }: Context, node: Expression): boolean {
  if (node.kind === "call") {
    const { sort, scope, system } = node.signature;
    return sort !== "local" || scope !== undefined || (system && module.usesActors);
  }
  if (node.kind === "async") return !node.delayed;
  return node.kind === "await" || node.kind === "throw" || node.kind === "try" || isActor(node);
}

function anyIn(statements: readonly Statement[], test: (expression: Expression) => boolean): boolean {
  let isFound = false;
  const visitor: Visitor = { expression: (expression) => void (isFound ||= test(expression)) };
  for (const statement of statements) forEachChildOfStatement(statement, visitor);
  return isFound;
}

function names(expression: Expression, binding: Binding): boolean {
  let isFound = expression.kind === "variable" && expression.binding === binding;
  forEachChild(expression, { expression: (child) => void (isFound ||= names(child, binding)) });
  return isFound;
}

export function lowerProgram(context: Context, statements: readonly Statement[], out: Body): void {
  const last = statements.at(-1);
  const main = mainActorIn(last);
  const before = main ? statements.slice(0, -1) : statements;
  const binding = main?.binding;
  const isActive =
    anyIn(before, (expression) => evaluates(expression, (node) => needsMessage(context, node))) ||
    (binding !== undefined && anyIn(before, (expression) => names(expression, binding)));
  if (isActive) return lowerAsMessage(context, statements, out);
  if (isActorClass(last)) context.nameOf(last.binding, { rank: "exported" });
  lowerStatements(context, before, DISCARD, out, main ? (before.at(-1)?.end ?? 0) : Infinity);
  if (main) lowerMainActor(context, main, out);
  if (isActorClass(last)) {
    context.exports.push({ key: context.key(last.binding.name), name: context.nameOf(last.binding) });
    exportMainActor(context, last, out);
  }
}

function lowerAsMessage(context: Context, statements: readonly Statement[], out: Body): void {
  const body = new Body();
  context.inFrame({ result: resultDestination(UNIT) }, () =>
    lowerStatements(context, statements, DISCARD, body, Infinity),
  );
  for (const alias of context.hoisted.splice(0)) out.push(alias);
  out.comment(["blank"]);
  out.push(
    ts.evaluate(ts.unary("await", ts.call(replica(context, "runProgram"), thunk(body.toBlock(), true)))),
  );
}

/** One name for the definition and its type: the actor's own if that is free, else its file's. */
function mainNameOf({ module }: Context, binding: Binding | undefined): Ts.Name {
  const written =
    binding && !isReserved(binding.name, true) ? binding.name : namespaceNameOf(module.identity);
  const isTaken = module.definitions.some(({ name }) => name === written);
  return ts.createName(isTaken ? `${written}Actor` : written, {
    meaning: "both",
    rank: written === binding?.name ? "exported" : "invented",
    fallback: `${written}Actor`,
  });
}

function lowerMainActor(context: Context, { statement, object, binding }: MainActor, out: Body): void {
  const comments = context.comments.above(statement.start);
  const name = mainNameOf(context, binding);
  const type = context.typed ? ts.typeReference(name) : undefined;
  const preparation = new Body();
  const definition = lowerActorObject(context, object, preparation, { binding, type });
  for (const alias of context.hoisted.splice(0)) out.push(alias);
  if (context.typed) {
    out.comment(["blank"]);
    out.push({ kind: "typeAlias", name, typeParameters: [], type: context.types.translate(object.type) });
  }
  out.append(preparation);
  out.comment(["blank", ...comments]);
  out.push(ts.constant(name, definition));
  context.exports.push({ key: name.preferred, name });
  exportDefault(context, name, true, out);
}

/** Makes an actor class its file's default export. */
export function exportMainActor(context: Context, { binding, value }: ClassStatement, out: Body): void {
  exportDefault(context, context.nameOf(binding), value.type.parameters.length === 0, out);
}

function exportDefault(context: Context, name: Ts.Name, canRun: boolean, out: Body): void {
  if (!context.exports.some(({ key }) => key === "default")) context.exports.push({ key: "default", name });
  // A script has no `import.meta`: whoever evaluates it installs its default export.
  if (!canRun || context.options.format === "script") return;
  out.comment(["blank"]);
  out.push(ts.evaluate(ts.call(replica(context, "runIfMain"), IMPORT_META, ts.reference(name))));
}

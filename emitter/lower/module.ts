import { bindingsOfPattern } from "../../checker/passes/walk.js";
import type { Binding, Import } from "../../checker/tree.js";
import { exportMainActor, lowerCanisterImport, lowerMixin, lowerProgram } from "../actors/index.js";
import { Body } from "../body.js";
import { publicBindingsOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import { optimise } from "../optimise/index.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { mentions } from "../ts/walk.js";
import { DISCARD } from "./destination.js";
import { lowerBlob } from "./literals.js";
import { lowerMembers, objectOf } from "./objects.js";
import { matchOrLeave } from "./pattern-bindings.js";
import { lowerStatements } from "./statements.js";
import { placeOf } from "./subjects.js";

export function lowerModule(context: Context): Ts.Module {
  const { module, topLevel } = context;
  const preamble = new Body();
  const first = module.imports[0];
  // The comments that open the file stay first, whichever imports remain.
  const header: Ts.Statement = { kind: "empty", leading: first && context.comments.above(first.start) };
  for (const imported of module.imports) {
    if (!lowerCanisterImport(context, imported, topLevel)) lowerImport(context, imported, preamble);
  }
  lowerBody(context);
  topLevel.comment(context.comments.until(Infinity));
  const remaining = context.types.declareRemaining();
  for (const alias of [...context.hoisted, ...remaining]) topLevel.pushHoisted(alias);
  const shapes = [...context.shapes.declarations, ...context.candidShapes.declarations];
  const sections = [[...preamble.statements, ...shapes], topLevel.toBlock().statements];
  const written = sections.flatMap((section) => (section.length > 0 ? [BLANK_LINE, ...section] : []));
  const code = optimise(context, written);
  const exports = [...context.exports, ...context.types.exports];
  return { statements: [header, ...context.imports.declare(code, exports), ...code], exports };
}

const BLANK_LINE: Ts.Statement = { kind: "empty", leading: ["blank"] };

function lowerImport(context: Context, { module, pattern, start, end }: Import, preamble: Body): void {
  const { body, identity, type } = module;
  const comments = { leading: context.comments.above(start), trailing: context.comments.after(end) };
  if (body.kind === "blob") {
    preamble.comment([...comments.leading, ...comments.trailing]);
    for (const binding of bindingsOfPattern(pattern))
      preamble.push(ts.constant(context.nameOf(binding), lowerBlob(context, body.bytes)));
    return;
  }
  const specifier = context.imports.specifierOf(identity);
  context.imports.place(specifier, comments);
  if (pattern.kind === "bind") context.nameOf(pattern.binding);
  if (pattern.kind !== "record" || type.kind !== "object") return;
  for (const field of pattern.fields) {
    if (field.pattern.kind === "bind" && field.pattern.binding.imported) {
      context.nameOf(field.pattern.binding);
    } else {
      const member = ts.reference(context.imports.member(specifier, context.key(field.name), field.name));
      matchOrLeave(
        context,
        field.pattern,
        placeOf(member, type.fields.get(field.name)?.type ?? field.pattern.type),
        preamble,
      );
    }
  }
}

function lowerBody(context: Context): void {
  const { module, topLevel } = context;
  const { body } = module;
  switch (body.kind) {
    case "program":
      return lowerProgram(context, body.statements, topLevel);
    case "actorClass":
      exportBinding(context, body.declaration.binding);
      lowerStatements(context, [body.declaration], DISCARD, topLevel, Infinity);
      return exportMainActor(context, body.declaration, topLevel);
    case "mixin":
      return lowerMixin(context, body.mixin, topLevel);
    case "module": {
      const { object, self } = body;
      const bindings = publicBindingsOf(object.members);
      for (const binding of bindings) exportBinding(context, binding);
      for (const binding of bindings) context.ownMembers.set(binding.name, binding);
      topLevel.comment([...context.comments.until(object.start), "blank"]);
      lowerMembers(context, object.members, topLevel, object.end);
      if (self && topLevel.statements.some((statement) => mentions(statement, context.nameOf(self)))) {
        topLevel.comment(["blank"]);
        topLevel.push(ts.constant(context.nameOf(self), objectOf(context, bindings)));
      }
    }
  }
}

export function exportBinding(context: Context, binding: Binding): void {
  context.exports.push({
    key: context.key(binding.name),
    name: context.nameOf(binding, { rank: "exported" }),
  });
}

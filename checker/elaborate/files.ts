// The forms that a whole file can have.
import type * as Syntax from "../../parser/ast.js";
import type { ModuleBody } from "../tree.js";
import { INVALID, UNIT, type Type } from "../types.js";
import { elaborateBlock } from "./blocks.js";
import { declareClass } from "./classes.js";
import { withNewScope, type Context } from "./context.js";
import { declare } from "./declarations.js";
import { elaborateMixin } from "./mixins.js";
import { outlineMembers, outlineObject } from "./objects.js";

export interface CheckedBody {
  readonly body: ModuleBody;
  readonly type: Type;
}

export function elaborateFile(program: Syntax.Program, isImported: boolean, context: Context): CheckedBody {
  const { declarations } = program;
  const [sole] = declarations.length === 1 ? declarations : [];
  const span =
    declarations.length > 0
      ? { start: declarations[0].start, end: declarations[declarations.length - 1].end }
      : program;
  if (sole?.kind === "mixin") {
    const { mixin, type } = elaborateMixin(sole, context);
    return { body: { kind: "mixin", mixin }, type };
  }
  if (sole?.kind === "expression" && sole.expression.kind === "object" && sole.expression.sort === "module") {
    return elaborateModule(sole, sole.expression, context);
  }
  const isActor =
    sole?.kind === "expression" && sole.expression.kind === "object" && sole.expression.sort === "actor";
  if (!isImported || isActor) {
    const { statements } = elaborateBlock({ start: span.start, end: span.end, declarations }, context);
    return { body: { kind: "program", statements }, type: isImported ? INVALID : UNIT };
  }
  if (sole?.kind === "class" && sole.objectSort === "actor") return elaborateActorClass(sole, context);
  context.file.warn(span, "M0142", "an imported file should be one module", {
    hint: "put it in `module { … }`",
  });
  const members = declarations.map((declaration): Syntax.Member => {
    return { start: declaration.start, end: declaration.end, visibility: "public", declaration };
  });
  const inner = { ...context, isExported: true };
  const object = outlineMembers(
    { start: span.start, end: span.end, sort: "module", persistent: false, members },
    inner,
    inner,
  ).finish();
  return { body: { kind: "module", object }, type: object.type };
}

function elaborateModule(
  declaration: Syntax.Declaration,
  syntax: Syntax.ObjectLiteral,
  outer: Context,
): CheckedBody {
  const context = withNewScope({ ...outer, isExported: true, isFileModule: true });
  const named = syntax.name && declare(declaration, context, declaration);
  const [self] = named?.variables ?? [];
  const outline = named ? undefined : outlineObject(syntax, context);
  const type = outline?.type ?? self.type;
  // Nothing more of a signature is looked at until an importer asks for it.
  if (context.file.isSignature) return { body: { kind: "signature" }, type };
  const statement = named?.elaborate(undefined);
  const object = statement?.kind === "let" ? statement.value : outline?.finish();
  return object?.kind === "object"
    ? { body: { kind: "module", self, object }, type }
    : { body: { kind: "signature" }, type };
}

function elaborateActorClass(syntax: Syntax.ClassDeclaration, outer: Context): CheckedBody {
  if (!syntax.name) outer.file.error(syntax, "M0143", "an imported actor class needs a name");
  const declaration = declareClass(syntax, withNewScope({ ...outer, isExported: true }), syntax).elaborate(
    undefined,
  );
  if (declaration.kind !== "class" || !syntax.name) return { body: { kind: "signature" }, type: INVALID };
  const { binding, definition } = declaration;
  const fields = new Map([[binding.name, { type: binding.type, mutable: false }]]);
  const type: Type = { kind: "object", sort: "module", fields, types: new Map([[binding.name, definition]]) };
  return { body: { kind: "actorClass", declaration }, type };
}

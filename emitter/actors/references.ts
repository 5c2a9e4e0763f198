// The ways to name an actor that is defined elsewhere.
import { normalize } from "../../checker/expand.js";
import type { Call, Import } from "../../checker/tree.js";
import type { Type } from "../../checker/types.js";
import type { Body } from "../body.js";
import { builtinNameOf, type ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import { lowerValue } from "../lower/expressions.js";
import { lowerStandalone } from "../lower/operands.js";
import { matchOrLeave } from "../lower/pattern-bindings.js";
import { placeOf } from "../lower/subjects.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { replica } from "./state.js";

const ACTOR_CASTS = /^prim\.actorOfPrincipal$|\/Principal\.toActor$/;

function referenceBy(context: Context, helper: string, address: Ts.Expression, type: Type): Ts.Call {
  const annotation = context.annotation(type);
  const call = ts.call(replica(context, helper), address, context.candidShapes.hoisted(type));
  return { ...call, typeArguments: annotation && [annotation] };
}

export function lowerActorReference(
  context: Context,
  { operand, type }: ExpressionOf<"actorReference">,
  out: Body,
): Ts.Expression {
  return referenceBy(context, "actorAt", lowerValue(context, operand, out), type);
}

/** `Principal.toActor<A>(p)`, whose calls need A's shape to convert as Candid does. Undefined for other calls. */
export function lowerActorCast(context: Context, call: Call, out: Body): Ts.Expression | undefined {
  if (call.typeArguments.length !== 1 || !ACTOR_CASTS.test(builtinNameOf(call.callee) ?? ""))
    return undefined;
  if (normalize(call.type).kind !== "object") return undefined;
  return referenceBy(context, "actorAt", lowerValue(context, call.arguments[0], out), call.type);
}

export function lowerSystemConstructor(
  context: Context,
  { target, name }: ExpressionOf<"systemConstructor">,
  out: Body,
): Ts.Expression {
  return ts.call(
    replica(context, "manage"),
    ts.member(lowerStandalone(context, target, out), context.key(name)),
  );
}

/** Returns false, having written nothing, unless the import is of a canister or of a Candid file's types. */
export function lowerCanisterImport(context: Context, { url, module, pattern }: Import, out: Body): boolean {
  const [, scheme, target] = /^(canister|ic|idl):(.*)/s.exec(url) ?? [];
  if (scheme === undefined) return false;
  if (scheme === "idl") {
    // It holds nothing but types, which are declared where they are used.
    if (pattern.kind === "bind") context.aliases.set(pattern.binding, ts.object([]));
    return true;
  }
  const principal = module.body.kind === "signature" ? module.body.principal : undefined;
  const name = pattern.kind === "bind" ? context.nameOf(pattern.binding) : ts.createName("imported");
  out.push(
    ts.constant(
      name,
      referenceBy(context, principal ? "actorAt" : "canister", ts.literal(principal ?? target), module.type),
    ),
  );
  if (pattern.kind !== "bind") matchOrLeave(context, pattern, placeOf(ts.reference(name), module.type), out);
  return true;
}

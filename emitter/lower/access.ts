// Reading variables, fields and elements, and the built-in methods of arrays, texts and blobs.
import { promote } from "../../checker/expand.js";
import type { Body } from "../body.js";
import type { ExpressionOf } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import { isStable } from "../ts/effects.js";
import type * as Ts from "../ts/tree.js";
import { asNumber } from "./literals.js";
import { lowerStandalone, Operands, save } from "./operands.js";

type Access = ExpressionOf<"variable" | "field" | "projection" | "index" | "builtinMethod">;
type Method = ExpressionOf<"builtinMethod">;

export function lowerAccess(context: Context, expression: Access, out: Body): Ts.Expression {
  switch (expression.kind) {
    case "variable":
      return context.read(expression.binding);
    case "field": {
      const { target, name, mutable } = expression;
      const { body } = context.module;
      const isOwn = body.kind === "module" && target.kind === "variable" && target.binding === body.self;
      const own = isOwn ? context.ownMembers.get(name) : undefined;
      return own
        ? context.read(own)
        : ts.member(lowerStandalone(context, target, out), context.key(name), mutable);
    }
    case "projection":
      return ts.member(lowerStandalone(context, expression.target, out), expression.position);
    case "index": {
      const [array, index] = new Operands(context, out)
        .addStandalone(expression.target)
        .add(expression.index).values;
      return context.callRuntime("at", array, asIndex(index));
    }
    case "builtinMethod":
      return lowerDetachedMethod(context, expression, out);
  }
}

export function asIndex(index: Ts.Expression): Ts.Expression {
  return asNumber(index) ?? index;
}

export function callBuiltinMethod(
  context: Context,
  { name, receiver }: Method,
  [target, index, value]: readonly Ts.Expression[],
): Ts.Call {
  switch (name) {
    case "size":
      return ts.toBigInt(
        receiver === "text" ? context.callPure("textLength", target) : ts.member(target, "length"),
      );
    case "get":
      return context.callRuntime("at", target, asIndex(index));
    case "put":
      return context.callRuntime("put", target, asIndex(index), value);
    case "keys":
      return context.callPure("keysOf", target);
    case "vals":
    case "values":
      return context.callPure("valuesOf", target);
    case "chars":
      return context.callPure("charsOf", target);
  }
}

function lowerDetachedMethod(context: Context, method: Method, out: Body): Ts.Expression {
  let target = lowerStandalone(context, method.target, out);
  if (target.kind !== "name" || !isStable(target)) target = save(context, target, method.target, out);
  const type = promote(method.type);
  const types = type.kind === "function" ? type.parameters.map((parameter) => parameter.type) : [];
  const names = ["index", "value"].slice(0, types.length).map((name) => ts.createName(name));
  const parameters = names.map((name, index) => ({
    target: ts.nameTarget(name),
    type: context.annotation(types[index]),
  }));
  const call = callBuiltinMethod(context, method, [target, ...names.map(ts.reference)]);
  call.origin = context.origin(method);
  return ts.arrow(parameters, call);
}

import type { Binding, FunctionExpression, Pattern } from "../../checker/tree.js";
import { tupleOf } from "../../checker/types.js";
import { Body } from "../body.js";
import { withoutBraces } from "../checked-tree.js";
import type { Context } from "../context.js";
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { inventParameterNames } from "../typing/translate.js";
import { withoutFinalJumps } from "./branches.js";
import { resultDestination, type Destination } from "./destination.js";
import { lowerInto } from "./expressions.js";
import { isPlain, matchOrLeave, targetOf } from "./pattern-bindings.js";
import { placeOf } from "./subjects.js";
import { selfCallsOf, type SelfCalls } from "./tail-calls.js";

/** What TypeScript knows of a function from where it stands. */
interface Surroundings {
  readonly knowsParameters?: boolean;
  readonly knowsResult?: boolean;
}

export function lowerFunctionExpression(
  context: Context,
  source: FunctionExpression,
  surroundings: Surroundings = {},
): Ts.Arrow {
  const isGeneric = source.type.typeParameters.length > 0;
  const callable = lowerCallable(context, source, isGeneric ? {} : surroundings);
  const [only, second] = callable.body.statements;
  // A call that gives `()` can be the arrow's value; an assignment cannot.
  if (!second && only?.kind === "expression" && withoutBraces(source.body).kind === "call") {
    return {
      kind: "arrow",
      ...callable,
      body: ts.block([{ ...only, kind: "return", value: only.expression }]),
    };
  }
  return { kind: "arrow", ...callable };
}

export function lowerFunctionDeclaration(
  context: Context,
  binding: Binding,
  source: FunctionExpression,
): Ts.Statement {
  return {
    kind: "function",
    name: context.nameOf(binding),
    ...lowerCallable(context, source, {}, binding),
    origin: context.origin(source),
  };
}

export function lowerCallable(
  context: Context,
  source: FunctionExpression,
  surroundings: Surroundings = {},
  binding?: Binding,
): Ts.Callable {
  const { type } = source;
  const result = resultDestination(type.result);
  const selfCalls = binding && selfCallsOf(binding, source);
  const frame = { name: binding?.name ?? context.frame.name, result, selfCalls };
  return context.types.withParameters(type.typeParameters, (typeParameters) =>
    context.inFrame(frame, () => {
      const rest = new Body();
      lowerInto(context, source.body, result, rest);
      // Parameters come second, since tail calls decide which of them are assigned to.
      const body = new Body();
      const parameters = lowerParameters(context, source, body, surroundings, selfCalls);
      body.append(rest);
      return {
        typeParameters,
        parameters,
        result: surroundings.knowsResult ? undefined : context.annotation(type.result),
        body: selfCalls?.isLooping ? asLoop(body, selfCalls) : closeFunctionBody(body, result),
      };
    }),
  );
}

export function closeFunctionBody(body: Body, result: Destination): Ts.Block {
  if (result.kind !== "end") return body.toBlock();
  return withoutFinalJumps(body.toBlock(), (jump) => jump.kind === "return" && !jump.value);
}

function asLoop(body: Body, { label }: SelfCalls): Ts.Block {
  body.exit({ kind: "return" });
  const round = withoutFinalJumps(body.toBlock(), (jump) => jump.kind === "continue" && jump.label === label);
  return ts.block([{ kind: "while", label, condition: ts.TRUE, body: round }]);
}

/** Writes to `prologue` what destructuring in the signature cannot do. */
export function lowerParameters(
  context: Context,
  source: FunctionExpression,
  prologue: Body,
  { knowsParameters }: Surroundings = {},
  selfCalls?: SelfCalls,
): Ts.Parameter[] {
  const types = source.type.parameters.map(({ type }) => type);
  const names = inventParameterNames(source.type.parameters);
  const annotate = (pattern: Pattern, index: number): Ts.Type | undefined =>
    knowsParameters && !pattern.annotated ? undefined : context.annotation(types[index]);
  if (source.packed) {
    const [pattern] = source.parameters;
    const parts = names.map((name, index) => selfCalls?.slots.get(index) ?? ts.createName(name));
    const items = parts.map((name, index) => ({
      value: ts.reference(name),
      type: types[index],
      key: `${index}`,
    }));
    const whole = items.length > 0 ? ts.array(items.map((item) => item.value)) : ts.UNDEFINED;
    if (pattern.kind !== "wildcard")
      matchOrLeave(context, pattern, { ...placeOf(whole, tupleOf(types)), items }, prologue);
    return parts.map((name, index) => ({ target: ts.nameTarget(name), type: annotate(pattern, index) }));
  }
  return source.parameters.map((pattern, index) => {
    const slot = selfCalls?.slots.get(index);
    const type = annotate(pattern, index);
    if (!slot && isPlain(context, pattern, types[index])) {
      return { target: targetOf(context, pattern, types[index]) ?? ts.nameTarget(ts.createName("_")), type };
    }
    const name = slot ?? ts.createName(names[index]);
    matchOrLeave(context, pattern, placeOf(ts.reference(name), types[index]), prologue);
    return { target: ts.nameTarget(name), type };
  });
}

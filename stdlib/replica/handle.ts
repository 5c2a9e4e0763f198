// Actors as JavaScript outside the replica holds them. Each call is an ingress message.
import { MotokoError } from "../runtime/error.js";
import type { MethodTarget } from "../runtime/execution.js";
import type { Principal } from "../runtime/principal.js";
import { addMethods, addressOf, withAddress, type SharedFunction } from "../runtime/reference.js";
import { resolveShape, type MethodShape, type Shape } from "../runtime/shape.js";
import { copyIn, copyOut } from "./boundary.js";
import { pack, valuesOf, type Payload } from "./call.js";
import type { Subnet } from "./subnet.js";

/** An actor whose methods all return promises, one-way methods too. */
export type Handle<Actor> = {
  readonly [Name in keyof Actor]: Actor[Name] extends (...values: infer Values) => infer Result
    ? (...values: Values) => Promise<Awaited<Result>>
    : never;
};

export interface Ingress {
  readonly target: MethodTarget;
  readonly caller: Principal;
  readonly argument: Payload;
  readonly isQuery: boolean;
  readonly expected?: readonly Shape[];
}

/** Sends a message from outside, and gives what `read` makes of its reply. */
export function sendIngress<T>(subnet: Subnet, ingress: Ingress, read: (reply: Payload) => T): Promise<T> {
  const { target, caller, argument, expected } = ingress;
  return subnet.request<T>((succeed, fail) =>
    subnet.deliver({
      callee: target.principal,
      method: target.name,
      caller,
      argument,
      expected,
      isIngress: true,
      isReplicated: !ingress.isQuery,
      deadline: 0n,
      cycles: 0n,
      respond: (outcome) => {
        if (outcome instanceof MotokoError) return fail(outcome);
        try {
          succeed(read(outcome));
        } catch (error) {
          fail(error);
        }
      },
    }),
  );
}

export function methodHandle(
  subnet: Subnet,
  target: MethodTarget,
  shape: Shape,
  caller: Principal,
): SharedFunction {
  const { mode, parameters, results } = resolveShape(shape) as MethodShape;
  const isQuery = mode === "query" || mode === "composite";
  const read = (reply: Payload): unknown => pack(copyOut(subnet, valuesOf(reply, results), results, caller));
  return withAddress((...values: unknown[]) => {
    try {
      const argument = { values: copyIn(subnet, values, parameters, target.name), shapes: parameters };
      return sendIngress(subnet, { target, caller, argument, isQuery, expected: results }, read);
    } catch (error) {
      return Promise.reject(error as Error);
    }
  }, target);
}

const handleShapes = new WeakMap<object, Shape>();

export function actorHandle(subnet: Subnet, principal: Principal, shape: Shape, caller: Principal): object {
  const handle = withAddress({}, { principal });
  handleShapes.set(handle, shape);
  return addMethods(handle, shape, (target, method) => methodHandle(subnet, target, method, caller));
}

export function shapeOfHandle(handle: object): Shape | undefined {
  return handleShapes.get(handle);
}

/** The principal of a handle, of a reference, or of an object registered as a stand-in. */
export function principalOfHandle(subnet: Subnet, actor: object): Principal | undefined {
  const address = addressOf(actor);
  if (address !== undefined) return address.principal;
  for (const standIn of subnet.standIns.values()) if (standIn.object === actor) return standIn.principal;
  return undefined;
}

// Actors and shared functions as values: a principal and a name, with the shapes that a call needs.
import type { Principal } from "@icp-sdk/core/principal";
import { currentExecution, type MethodTarget } from "./execution.js";
import { resolveShape, type MethodShape, type Shape } from "./shape.js";
import { trap } from "./trap.js";

/** Read on each use, because only the running replica knows the principal of a `canister:` alias. */
export type Address = Pick<MethodTarget, "principal">;

export type SharedFunction = (...values: unknown[]) => Promise<unknown> | undefined;

const ADDRESS = Symbol("address");

type Addressed = { [ADDRESS]?: Address };

/** Makes `value` stand for the actor, or the method, at `address`. */
export function withAddress<Value extends object>(value: Value, address: Address | MethodTarget): Value {
  return Object.defineProperty(value, ADDRESS, { value: address });
}

export function addressOf(value: unknown): Address | undefined {
  return (value as Addressed | null | undefined)?.[ADDRESS];
}

export function principalOfActor(actor: unknown): Principal {
  return (addressOf(actor) ?? trap("this object is not an actor: install it, or register it with a replica"))
    .principal;
}

export function targetOf(sharedFunction: unknown): MethodTarget {
  return (addressOf(sharedFunction) as MethodTarget | undefined) ?? trap("this is not a shared function");
}

/** The name that a method or a field has outside JavaScript, where `then` need not be spelled `then$`. */
export function methodName(property: string): string {
  return property === "then$" ? "then" : property;
}

export function propertyName(name: string): string {
  return name === "then" ? "then$" : name;
}

/** Without a shape, a call trusts the callee's own. */
export function sharedFunction(target: MethodTarget, shape?: Shape): SharedFunction {
  return withAddress((...values: unknown[]) => {
    const execution = currentExecution() ?? trap(`${target.name} was called outside a replica`);
    return execution.send(target, shape && (resolveShape(shape) as MethodShape), values);
  }, target);
}

export function methodReference(principal: Principal, name: string, shape: Shape): SharedFunction {
  return sharedFunction({ principal, name: methodName(name) }, shape);
}

/** Gives `actor` each method of the actor type `shape`, as `build` makes it. */
export function addMethods(
  actor: object,
  shape: Shape,
  build: (target: MethodTarget, shape: Shape) => SharedFunction = sharedFunction,
): object {
  const address = addressOf(actor) as Address;
  for (const [property, method] of (resolveShape(shape) as Extract<Shape, { kind: "actor" }>).methods) {
    const target = {
      get principal(): Principal {
        return address.principal;
      },
      name: methodName(property),
    };
    // Defined, not assigned, since a method may be called `__proto__`.
    Object.defineProperty(actor, property, {
      value: build(target, method),
      enumerable: true,
      writable: true,
    });
  }
  return actor;
}

/** Without a shape, as from `Principal.toActor`, the reference has a method of every name. */
export function actorReference(principal: Principal, shape?: Shape): object {
  const actor = withAddress<Record<string | symbol, unknown>>({}, { principal });
  if (shape !== undefined) return addMethods(actor, shape);
  return new Proxy(actor, {
    get: (_, key) =>
      typeof key === "symbol" || key === "then"
        ? actor[key]
        : sharedFunction({ principal, name: methodName(key) }),
  });
}

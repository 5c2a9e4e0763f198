import { MotokoError } from "../runtime/error.js";
import type { Principal } from "../runtime/principal.js";
import { propertyName } from "../runtime/reference.js";
import { resolveShape, type MethodShape, type Shape } from "../runtime/shape.js";
import { copyIn, copyOut } from "./boundary.js";
import { messageOf, rejection, unpack, valuesOf, type Call, type Outcome } from "./call.js";
import type { Shapes } from "./definition.js";
import type { Subnet } from "./subnet.js";

/** What a stand-in's method gets after its arguments. */
export interface StandInCall {
  readonly caller: Principal;
  /** Keeps up to `amount` of the attached cycles, and returns how many that is. The rest go back. */
  acceptCycles(amount: bigint): bigint;
}

type Method = (...values: unknown[]) => unknown;

/** A JavaScript object that answers the calls to a principal. It speaks the types of whoever calls it. */
export class StandIn {
  readonly principal: Principal;
  readonly object: object;
  readonly #subnet: Subnet;
  readonly #shapes: Shapes;

  constructor(subnet: Subnet, principal: Principal, object: object, shapes: Shapes = {}) {
    this.#subnet = subnet;
    this.principal = principal;
    this.object = object;
    this.#shapes = shapes;
  }

  has(name: string): boolean {
    return this.#methodNamed(name) !== undefined;
  }

  answer(call: Call): void {
    const { rounds, queue } = this.#subnet;
    rounds.openExternalCalls++;
    void this.#run(call)
      .catch((thrown: unknown) =>
        // A `MotokoError` is a deliberate reject. Anything else is the stand-in's way to trap.
        thrown instanceof MotokoError ? thrown : rejection("canister_error", messageOf(thrown), thrown),
      )
      .then((outcome) =>
        queue.add(() => {
          rounds.openExternalCalls--;
          call.respond(outcome);
        }),
      );
  }

  #methodNamed(name: string): Method | undefined {
    const property = propertyName(name);
    if (property in Object.prototype && !Object.hasOwn(this.object, property)) return undefined;
    const method = (this.object as Record<string, unknown>)[property];
    return typeof method === "function" ? (method as Method) : undefined;
  }

  async #run(call: Call): Promise<Outcome> {
    const { argument, method: name } = call;
    const subnet = this.#subnet;
    const place = `the stand-in for ${this.principal.toText()}`;
    const method = this.#methodNamed(name);
    if (method === undefined) return rejection("canister_error", `${place} has no method '${name}'`);
    const own = Object.hasOwn(this.#shapes, name)
      ? (resolveShape(this.#shapes[name]) as MethodShape)
      : undefined;
    if (own === undefined && argument instanceof Uint8Array) {
      return rejection(
        "canister_error",
        `${place} needs the shape of '${name}' in \`methods\` to take a raw call`,
      );
    }
    const parameters: readonly Shape[] | undefined =
      own?.parameters ?? (argument instanceof Uint8Array ? undefined : argument.shapes);
    const values = valuesOf(argument, parameters);
    const context: StandInCall = {
      caller: call.caller,
      acceptCycles: (amount) => {
        const accepted = amount < 0n ? 0n : amount < call.cycles ? amount : call.cycles;
        call.cycles -= accepted;
        return accepted;
      },
    };
    const copies = parameters ? copyOut(subnet, values, parameters, this.principal) : values;
    const result = await method.call(this.object, ...copies, context);
    const shapes = own?.results ?? call.expected;
    const results = unpack(result, shapes);
    return {
      values: shapes ? copyIn(subnet, results, shapes, `${name} of ${place}`, "result") : results,
      shapes,
    };
  }
}

// The functions that the system calls on an actor.
import { promote } from "../expand.js";
import { suggestName } from "../near-names.js";
import {
  functionOf,
  primitives,
  recordOf,
  tupleOf,
  UNIT,
  variantOf,
  type FunctionType,
  type ObjectType,
  type Type,
} from "../types.js";
import { functionDeclaredBy } from "./actors.js";
import type { Context } from "./context.js";
import { requireSubtype } from "./mismatch.js";
import type { DeclaredMember } from "./objects.js";
import { newAsyncScope } from "./type-parameters.js";

export const UPGRADE_HOOKS: readonly string[] = ["preupgrade", "postupgrade"];

function asyncFunction(parameters: readonly Type[], delayed: boolean): FunctionType {
  const scope = newAsyncScope();
  return { ...functionOf(parameters, { kind: "async", delayed, scope, result: UNIT }), scope };
}

function inspectionOf(actor: ObjectType): Type {
  const decoders = [...actor.fields].flatMap(([name, field]): [string, Type][] => {
    const method = promote(field.type);
    if (method.kind !== "function" || method.sort === "composite") return [];
    const parameters = method.parameters.map((parameter) => parameter.type);
    return [[name, { ...functionOf([], tupleOf(parameters)), resultArity: parameters.length }]];
  });
  const { Principal, Blob, Bool } = primitives;
  return functionOf(
    [recordOf({ caller: Principal, arg: Blob, msg: variantOf(Object.fromEntries(decoders)) })],
    Bool,
  );
}

const SYSTEM_FUNCTIONS = new Map<string, (actor: ObjectType) => Type>([
  ["preupgrade", () => ({ ...functionOf([], UNIT), system: true })],
  ["postupgrade", () => ({ ...functionOf([], UNIT), system: true })],
  ["heartbeat", () => asyncFunction([], false)],
  ["timer", () => asyncFunction([functionOf([primitives.Nat64], UNIT)], false)],
  ["lowmemory", () => asyncFunction([], true)],
  ["inspect", inspectionOf],
]);

/** `actor` is the type of the enclosing object, if that is an actor. */
export function checkSystemMember(
  { syntax, declared }: DeclaredMember,
  actor: ObjectType | undefined,
  context: Context,
): void {
  const { file } = context;
  const [variable] = declared.variables;
  const isFunction = variable !== undefined && functionDeclaredBy(syntax.declaration) !== undefined;
  const expectedFor = isFunction ? SYSTEM_FUNCTIONS.get(variable.name) : undefined;
  if (syntax.visibility !== "system") {
    if (actor && expectedFor)
      file.warn(
        variable.span,
        "M0128",
        `the system only calls \`${variable.name}\` if it is declared \`system\``,
      );
  } else if (!actor || !isFunction) {
    file.error(syntax, "M0130", "only a function of an actor can be `system`");
  } else if (!expectedFor) {
    const hint =
      suggestName(variable.name, SYSTEM_FUNCTIONS.keys()) ??
      `they are ${[...SYSTEM_FUNCTIONS.keys()].join(", ")}`;
    file.error(syntax, "M0129", `\`${variable.name}\` is not a system function`, { hint });
  } else {
    requireSubtype(
      variable.type,
      expectedFor(actor),
      syntax,
      context,
      "M0127",
      `the system function \`${variable.name}\` has the wrong type`,
    );
  }
}

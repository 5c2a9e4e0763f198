import { promote } from "../../checker/expand.js";
import type { CheckedModule, ObjectExpression } from "../../checker/tree.js";
import type { Parameter } from "../../checker/types.js";
import { isActorClass, mainActorIn } from "../../emitter/actors/main-actor.js";
import { UsageError } from "../usage-error.js";

/** The actor or actor class that a file ends in. */
export interface Target {
  readonly module: CheckedModule;
  readonly name: string;
  readonly object: ObjectExpression;
  /** An actor class's. */
  readonly parameters: readonly Parameter[];
  readonly methods: ReadonlyMap<string, readonly Parameter[]>;
}

export function targetIn(module: CheckedModule): Target {
  const last = module.body.kind === "program" ? module.body.statements.at(-1) : undefined;
  const actor = mainActorIn(last);
  const actorClass = isActorClass(last) ? last : undefined;
  const object = actor?.object ?? actorClass?.value.body;
  if (object?.kind !== "object")
    throw new UsageError(`${module.identity.source.path} does not end in an actor or an actor class`);
  const methods = [...object.type.fields].flatMap(([name, field]) => {
    const type = promote(field.type);
    return type.kind === "function" ? [[name, type.parameters] as const] : [];
  });
  return {
    module,
    name: (actor ?? actorClass)?.binding?.name ?? "the actor",
    object,
    parameters: actorClass?.value.type.parameters ?? [],
    methods: new Map(methods),
  };
}

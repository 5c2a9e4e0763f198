// One run of `mo2ts call`: start the actor, call it, and save what it has committed.
import { storageOf } from "../../stdlib/replica/collections.js";
import { isActorDefinition, Replica, type ActorDefinition } from "../../stdlib/replica/index.js";
import type { Principal } from "../../stdlib/runtime/principal.js";
import { principalOfActor, propertyName, targetOf } from "../../stdlib/runtime/reference.js";
import { resolveShape, Shape, type MethodShape, type ResolvedShape } from "../../stdlib/runtime/shape.js";
import { showWith } from "../../stdlib/runtime/show.js";
import type { Library } from "../host.js";
import { evaluate } from "../run/evaluate.js";
import type { LockedFile } from "../state/locked-file.js";
import { installFrom } from "../state/state-file.js";
import { UsageError } from "../usage-error.js";
import type { CompiledCall } from "./compile.js";

type Definition = ActorDefinition<Record<string, (...values: unknown[]) => unknown>, readonly unknown[]>;

export interface Request {
  readonly definition: Definition;
  readonly method: string;
  readonly values: readonly unknown[];
  /** Undefined to keep the saved ones. */
  readonly classArguments: readonly unknown[] | undefined;
  readonly caller: Principal;
  readonly file: LockedFile | undefined;
  /** Gets the call's trap or reject, and each trap that no caller hears of. */
  onFailure(error: unknown): void;
}

export async function definitionOf({ actor, target }: CompiledCall, library: Library): Promise<Definition> {
  const { default: definition } = await evaluate(actor, library);
  if (isActorDefinition(definition)) return definition as Definition;
  const { path } = target.module.identity.source;
  throw new UsageError(`${path} is a script, not one actor: its top level uses actors too. Use mo2ts run`);
}

/** The reply as text, once its effects are saved. Throws, with the file as it was, if starting or saving fails. */
export async function perform(request: Request): Promise<string | undefined> {
  const { definition, caller, file, onFailure } = request;
  const replica = new Replica({ onUnhandledTrap: onFailure });
  try {
    // Only the first caller installs. A later one would become the owner of an actor that notes its installer.
    const options = { arguments: request.classArguments, caller: file?.content ? undefined : caller };
    const actor = await (file
      ? installFrom(file, replica, definition, options)
      : replica.install(definition, options));
    const property = propertyName(request.method);
    const { results } = resolveShape(definition.specification.methods[property]) as MethodShape;
    const shape = results.length === 1 ? results[0] : Shape.tuple(...results);
    const method = replica.as(caller, actor)[property];
    const reply = await method(...request.values).then(
      (value) => showWith(value, shape, showUnshowable),
      (error: unknown) => void onFailure(error),
    );
    await replica.settle();
    const state = file && (await replica.save(actor));
    // A timer must not run, and print, while the state from before it is written.
    replica.close();
    if (state) await file.replace(state);
    return reply;
  } finally {
    replica.close();
  }
}

/** What a reply can hold and `debug_show` refuses. */
function showUnshowable(value: unknown, shape: ResolvedShape): string | undefined {
  switch (shape.kind) {
    case "actor":
      return `actor "${principalOfActor(value).toText()}"`;
    case "method": {
      const { principal, name } = targetOf(value);
      return `(actor "${principal.toText()}").${name}`;
    }
    case "opaque":
      if (shape.name !== "core/pure/RealTimeQueue") return undefined;
      return showWith(storageOf(shape.name).items(value), Shape.array(shape.item), showUnshowable);
    default:
      return shape.kind === "primitive" && shape.name === "Any" ? "_" : undefined;
  }
}

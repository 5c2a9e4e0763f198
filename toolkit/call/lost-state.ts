// What an actor loses between two runs of `mo2ts call`, since each is an upgrade.
import { componentsOf, promote } from "../../checker/expand.js";
import { bindingsOfStatement, forEachChild, forEachChildOfStatement } from "../../checker/passes/walk.js";
import type { Binding, Expression, Member } from "../../checker/tree.js";
import { primitives, type Type, type TypeDefinition } from "../../checker/types.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import type { Source, Span } from "../../parser/source.js";
import type { Program } from "../load/workspace.js";
import { lookUp } from "../options.js";
import type { Target } from "./target.js";

interface Declared {
  readonly binding: Binding;
  readonly member: Member;
  readonly source: Source;
}

/** Classes of the library whose objects hold only functions. */
const STATELESS = new Set(["base/OrderedMap.Operations", "base/OrderedSet.Operations"]);

export function lostStateWarnings(program: Program, target: Target): Diagnostic[] {
  const classes = program.modules.flatMap(({ checked }) => {
    const object = checked?.body.kind === "actorClass" ? checked.body.declaration.value.body : undefined;
    return checked && object?.kind === "object" ? [{ module: checked, object }] : [];
  });
  const { warnings } = program.options;
  return [target, ...classes]
    .flatMap(({ module, object }) => transientWarning(declaredIn(object.members, module.identity.source)))
    .concat(timerWarning(program, target))
    .filter(({ code }) => (lookUp(warnings, code) ?? lookUp(warnings, "all")) !== "allow");
}

function warning(source: Source, span: Span, code: string, message: string, advice: string): Diagnostic {
  const hint = `${advice}; -A ${code} hides this`;
  return { severity: "warning", category: "translation", code, source, span, message, hint };
}

function declaredIn(members: readonly Member[], source: Source): Declared[] {
  return members.flatMap((member) => {
    const { statement } = member;
    return statement.kind === "include"
      ? declaredIn(statement.mixin.members, statement.module.identity.source)
      : bindingsOfStatement(statement).map((binding) => ({ binding, member, source }));
  });
}

function transientWarning(declared: readonly Declared[]): Diagnostic[] {
  const carried = namedByPreupgrade(declared);
  const lost = declared.filter(
    ({ binding, member }) =>
      !member.stable && !carried.has(binding) && (binding.mutable || mayChange(binding.type, new Set())),
  );
  if (lost.length === 0) return [];
  const names = lost.map(({ binding }) => `\`${binding.name}\``).join(", ");
  const message = `the transient state in ${names} will not survive: each run with --state is an upgrade`;
  return [warning(lost[0].source, lost[0].binding.span, "T0201", message, "declare what must last `stable`")];
}

/** What `preupgrade` reads, itself or through the actor's functions, it presumably copies to stable variables. */
function namedByPreupgrade(declared: readonly Declared[]): Set<Binding> {
  const functions = new Map(declared.map(({ binding, member }) => [binding, member.statement]));
  const hooks = declared.filter(
    ({ binding, member }) => member.visibility === "system" && binding.name === "preupgrade",
  );
  const named = new Set(hooks.map(({ binding }) => binding));
  const visitor = {
    expression(expression: Expression): void {
      if (expression.kind === "variable") named.add(expression.binding);
      forEachChild(expression, visitor);
    },
  };
  for (const binding of named) {
    const statement = functions.get(binding);
    if (statement?.kind === "function") forEachChildOfStatement(statement, visitor);
  }
  return named;
}

function mayChange(type: Type, seen: Set<TypeDefinition>): boolean {
  if (type.kind === "named") {
    const { definition } = type;
    if (STATELESS.has(`${definition.module.builtin}.${definition.name}`)) return false;
    if (seen.has(definition)) return type.arguments.some((argument) => mayChange(argument, seen));
    seen.add(definition);
  }
  const structure = promote(type);
  if (structure === primitives.Region || (structure.kind === "array" && structure.mutable)) return true;
  if (structure.kind === "function") return false;
  if (structure.kind === "object") {
    if (structure.sort !== "object") return false;
    // An object with methods, such as a HashMap, hides its variables.
    for (const field of structure.fields.values()) {
      const inner = promote(field.type);
      if (field.mutable || (inner.kind === "function" && inner.sort === "local")) return true;
    }
  }
  return componentsOf(structure).some((component) => mayChange(component, seen));
}

function timerWarning({ modules }: Program, { module, object }: Target): Diagnostic[] {
  const hooks = declaredIn(object.members, module.identity.source)
    .filter(
      ({ binding, member }) => member.visibility === "system" && /^(timer|heartbeat)$/.test(binding.name),
    )
    .map(({ source, binding }) => ({ source, span: binding.span }));
  const imports = modules.flatMap(({ location, checked }) =>
    location.kind === "file" && checked
      ? checked.imports
          .filter((each) => each.module.identity.builtin?.endsWith("/Timer"))
          .map(({ start, end }) => ({ source: checked.identity.source, span: { start, end } }))
      : [],
  );
  const place = hooks.at(0) ?? imports.at(-1);
  if (place === undefined) return [];
  const message = "timers and heartbeats stop when the call ends, and the state file does not keep them";
  return [warning(place.source, place.span, "T0202", message, "run the actor in a service for them to fire")];
}

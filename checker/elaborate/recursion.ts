// Checks on a file's type definitions that need all of them resolved.
import type { Span } from "../../parser/source.js";
import { componentsOf, freeParameters } from "../expand.js";
import type { NamedType, Type, TypeParameter } from "../types.js";
import { Definition } from "./definitions.js";
import type { FileState } from "./file-state.js";
import { phaseOf } from "./forward.js";

/** A definition's parameter flows into another's, `growing` if wrapped in a larger type on the way. */
interface Flow {
  readonly to: TypeParameter;
  readonly growing: boolean;
}

export function checkDefinitions(file: FileState): void {
  const definitions = file.definitions.filter((definition) => definition instanceof Definition);
  const flows = new Map<TypeParameter, Flow[]>();
  for (const definition of definitions) if (definition.parameters.length > 0) addFlows(definition, flows);
  const reportedBlocks = new Set<Span>();
  for (const definition of definitions) {
    file.during(phaseOf(definition.context, "types"), () => {
      const { name, block, span, parameters } = definition;
      checkClosed(definition, file);
      if (!reportedBlocks.has(block) && parameters.some((parameter) => grows(parameter, flows))) {
        reportedBlocks.add(block);
        file.error(block, "M0156", `the type \`${name}\` grows each time it is expanded`);
      } else if (recursesAtInnerParameter(definition)) {
        const hint = "make that method a function outside the type";
        file.error(span, "M0200", `the type \`${name}\` uses itself at a method's type parameter`, { hint });
      }
    });
  }
}

function checkClosed(definition: Definition, file: FileState): void {
  const [outer] = [...freeParameters(definition.body)].filter(
    (parameter) => !definition.parameters.includes(parameter),
  );
  if (!outer) return;
  file.error(
    definition.span,
    "M0137",
    `the type \`${definition.name}\` uses \`${outer.name}\` of an enclosing scope`,
    {
      hint: `give it a type parameter \`${outer.name}\` of its own`,
    },
  );
}

function applicationsIn(type: Type, found: NamedType[] = []): NamedType[] {
  if (type.kind === "named" && type.arguments.length > 0) found.push(type);
  for (const component of componentsOf(type)) applicationsIn(component, found);
  return found;
}

function addFlows(definition: Definition, flows: Map<TypeParameter, Flow[]>): void {
  for (const application of applicationsIn(definition.body)) {
    application.arguments.forEach((argument, index) => {
      for (const from of freeParameters(argument)) {
        const outgoing = flows.get(from) ?? [];
        outgoing.push({ to: application.definition.parameters[index], growing: argument !== from });
        flows.set(from, outgoing);
      }
    });
  }
}

/** Whether `parameter` flows back into itself, larger than it left. */
function grows(parameter: TypeParameter, flows: ReadonlyMap<TypeParameter, readonly Flow[]>): boolean {
  const reached = new Set((flows.get(parameter) ?? []).filter((flow) => flow.growing).map((flow) => flow.to));
  for (const each of reached) for (const flow of flows.get(each) ?? []) reached.add(flow.to);
  return reached.has(parameter);
}

/** As in `type Box<A> = { map : <B>(A -> B) -> Box<B> }`, which moc cannot compare with itself. */
function recursesAtInnerParameter(definition: Definition): boolean {
  if (definition.parameters.length === 0) return false;
  const isInner = (parameter: TypeParameter): boolean => !definition.parameters.includes(parameter);
  return applicationsIn(definition.body).some(
    (application) => application.definition === definition && [...freeParameters(application)].some(isInner),
  );
}

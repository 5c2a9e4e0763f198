// Writes TypeScript that type-checks only if an implementation fits a signature.
import { expect } from "vitest";
import { normalize } from "../../../checker/expand.js";
import type { CheckedModule } from "../../../checker/tree.js";
import type { ObjectType, Type, TypeDefinition, TypeParameter } from "../../../checker/types.js";
import { emitModule } from "../../../emitter/index.js";
import { qualifiedNameOf } from "../../../emitter/typing/definitions.js";
import { loadMotoko } from "../../support/motoko.js";

interface Member {
  readonly meaning: "value" | "type";
  /** How to reach it from the module. */
  readonly name: string;
  readonly parameters: readonly TypeParameter[];
  readonly body: Type;
}

function membersOf(module: ObjectType, owners: readonly string[] = []): Member[] {
  const types = [...module.types].map(([name, { parameters, body }]): Member => ({
    meaning: "type",
    name: [...owners, name].join("_"),
    parameters,
    body,
  }));
  const values = [...module.fields].flatMap(([key, field]): Member[] => {
    const type = normalize(field.type);
    const name = [...owners, key].join(".");
    if (type.kind === "object" && type.sort === "module") {
      return [
        { meaning: "value", name, parameters: [], body: { ...type, fields: new Map() } },
        ...membersOf(type, [...owners, key]),
      ];
    }
    if (type.kind !== "function") return [{ meaning: "value", name, parameters: [], body: field.type }];
    return [
      { meaning: "value", name, parameters: type.typeParameters, body: { ...type, typeParameters: [] } },
    ];
  });
  return [...types, ...values];
}

export function exportNamesOf(signature: CheckedModule): string[] {
  const names = membersOf(signature.type as ObjectType).map(({ name }) => name.split(".")[0]);
  // Emitted code has to name the private types that public ones mention.
  const privateTypes = signature.definitions.filter(({ isExported }) => !isExported).map(qualifiedNameOf);
  return [...new Set([...names, ...privateTypes])].sort();
}

/** The members' types as the emitter prints them, under the names `Expected0`, `Expected1` and so on. */
function expectedTypes(signature: CheckedModule, members: readonly Member[]): string {
  const empty = loadMotoko("module {}").main.checked!;
  const span = { start: 0, end: 0 };
  const definitions = members.map(({ parameters, body }, index): TypeDefinition => ({
    name: `Expected${index}`,
    parameters,
    body,
    module: empty.identity,
    span,
    owners: [],
    isExported: true,
  }));
  const imports = [{ ...loadMotoko('import _ "mo:prim";').main.checked!.imports[0], module: signature }];
  const specifierOf = () => expect.unreachable("signatures import built-in modules only");
  return emitModule(
    { ...empty, imports, definitions },
    { format: "typescript", journaled: false, specifierOf },
  ).code;
}

function assertionFor({ meaning, name, parameters, body }: Member, index: number): string {
  const listOf = (items: readonly string[]) => (items.length === 0 ? "" : `<${items.join(", ")}>`);
  const declared = listOf(parameters.map((_, position) => `T${position}`));
  // `never` meets every bound.
  const given = listOf(
    parameters.map(({ bound }, position) => (bound.kind === "any" ? `T${position}` : "never")),
  );
  const [expected, actual] = [`Expected${index}${given}`, `implementation.${name}${given}`];
  const head = `export const check${index} = ${declared}`;
  if (meaning === "value") return `${head}(): ${expected} => { return ${actual}; };`;
  if (body.kind === "opaque") return `${head}(value: ${actual}) => value;`;
  return `${head}(ours: ${actual}, theirs: ${expected}): [${expected}, ${actual}] => [ours, theirs];`;
}

export function assertionsFor(signature: CheckedModule, specifier: string): string {
  const members = membersOf(signature.type as ObjectType);
  const lines = [`import * as implementation from "${specifier}";`, ...members.map(assertionFor)];
  return [expectedTypes(signature, members), ...lines].join("\n");
}

import type { ModuleIdentity } from "../checker/types.js";
import type { EmitOptions } from "./options.js";
import { createName } from "./ts/build.js";
import { capitalize } from "./ts/spelling.js";
import type * as Ts from "./ts/tree.js";
import { forEachChild } from "./ts/walk.js";

export const RUNTIME = "mo2ts/runtime";

/** Better second choices than a dollar sign, for the runtime's names that programs commonly take. */
const FALLBACKS = new Map([
  ["Option", "Optional"],
  ["Shape", "TypeShape"],
  ["Principal", "PrincipalValue"],
  ["at", "elementAt"],
  ["put", "putAt"],
  ["iterate", "toIterable"],
  ["some", "wrapOption"],
  ["unwrap", "unwrapOption"],
  ["equal", "deepEqual"],
  ["show", "debugShow"],
  ["trap", "trapWith"],
  ["div", "divide"],
  ["mod", "remainder"],
  ["pow", "power"],
]);

function fallbackOf(key: string): string {
  const isRangeCheck = /^(nat|int)\d*$/.test(key);
  return isRangeCheck ? `check${capitalize(key)}` : (FALLBACKS.get(key) ?? `$${key}`);
}

interface Entry {
  namespace?: Ts.Name;
  readonly members: Map<string, Ts.Name>;
  comments: Ts.Commented;
  readonly isWritten: boolean;
}

/** Hands out names for what other modules provide, and imports those that the finished code uses. */
export class Imports {
  readonly #options: EmitOptions;
  readonly #entries = new Map<string, Entry>();

  constructor(options: EmitOptions) {
    this.#options = options;
  }

  specifierOf(identity: ModuleIdentity): string {
    return identity.builtin === undefined ? this.#options.specifierOf(identity) : `mo2ts/${identity.builtin}`;
  }

  /** Keeps the place and the comments of an import that the source has. */
  place(specifier: string, { leading = [], trailing = [] }: Ts.Commented): void {
    const entry = this.#entry(specifier, true);
    entry.comments = {
      leading: [...(entry.comments.leading ?? []), ...leading],
      trailing: [...(entry.comments.trailing ?? []), ...trailing],
    };
  }

  namespace(specifier: string, preferred: string, rank: Ts.Name["rank"] = "source"): Ts.Name {
    return (this.#entry(specifier).namespace ??= createName(preferred, {
      meaning: "namespace",
      rank,
      fallback: `${preferred}Module`,
    }));
  }

  /** An import brings in the type of that name too, if there is one. */
  member(specifier: string, key: string, preferred?: string): Ts.Name {
    const { members } = this.#entry(specifier);
    let name = members.get(key);
    if (name === undefined) {
      name =
        preferred === undefined
          ? createName(key, { meaning: "both", fallback: fallbackOf(key) })
          : createName(preferred, { meaning: "both", rank: "source" });
      members.set(key, name);
    }
    return name;
  }

  /** Where an imported name comes from. A namespace has no `key`. */
  sourceOf(name: Ts.Name): { specifier: string; key?: string } | undefined {
    if (name.meaning === "value") return undefined;
    for (const [specifier, { namespace, members }] of this.#entries) {
      if (namespace === name) return { specifier };
      for (const [key, member] of members) if (member === name) return { specifier, key };
    }
    return undefined;
  }

  isRuntime(name: Ts.Name): boolean {
    return this.existingMember(RUNTIME, name.preferred) === name;
  }

  existingMember(specifier: string, key: string): Ts.Name | undefined {
    return this.#entries.get(specifier)?.members.get(key);
  }

  /** The import statements for `code`: the source's own, in its order, and then the rest. */
  declare(code: readonly Ts.Statement[], exports: readonly Ts.Export[]): Ts.Statement[] {
    const { values, types } = namesUsedIn(code);
    for (const { name } of exports) values.add(name);
    const isUsed = (name: Ts.Name): boolean => values.has(name) || types.has(name);
    return [...this.#entries].flatMap(([specifier, { namespace, members, comments, isWritten }]) => {
      const statements: Ts.Statement[] = [];
      if (namespace && isUsed(namespace)) {
        statements.push({
          kind: "importNamespace",
          specifier,
          name: namespace,
          typeOnly: !values.has(namespace),
        });
      }
      const used = [...members]
        .filter(([, name]) => isUsed(name))
        .map(([key, name]) => ({ key, name, typeOnly: !values.has(name) }));
      if (!isWritten) used.sort((left, right) => left.key.localeCompare(right.key, "en"));
      if (used.length > 0) statements.push({ kind: "importMembers", specifier, members: used });
      if (statements.length === 0) return [{ kind: "empty", ...comments }];
      return [{ ...statements[0], ...comments }, ...statements.slice(1)];
    });
  }

  #entry(specifier: string, isWritten = false): Entry {
    let entry = this.#entries.get(specifier);
    if (entry === undefined)
      this.#entries.set(specifier, (entry = { members: new Map(), comments: {}, isWritten }));
    return entry;
  }
}

function namesUsedIn(code: readonly Ts.Statement[]): { values: Set<Ts.Name>; types: Set<Ts.Name> } {
  const values = new Set<Ts.Name>();
  const types = new Set<Ts.Name>();
  function visit(node: Ts.AnyNode): void {
    if (node.kind === "name") values.add(node.name);
    else if (node.kind === "typeReference") types.add(node.name);
    forEachChild(node, visit);
  }
  code.forEach(visit);
  return { values, types };
}

/** A name for a module that the source uses without importing it. */
export function namespaceNameOf({ builtin, source }: ModuleIdentity): string {
  const segments = (builtin ?? source.path).replace(/([/\\]lib)?(\.d)?\.mo$/, "").split(/[/\\]/);
  const words = segments.at(-1)?.match(/[A-Za-z][A-Za-z0-9]*/g) ?? ["Library"];
  return words.map(capitalize).join("");
}

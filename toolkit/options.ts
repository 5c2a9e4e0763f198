/** A version of `mo:core`'s interface. */
export type Edition = "current" | "core-1" | "core-preview";

/** Newest first. */
export const EDITIONS: readonly Edition[] = ["current", "core-1", "core-preview"];

/** How Motoko is read and translated. What is set here wins over the project's `mops.toml`. */
export interface CompilerOptions {
  /** Source folders by package name, as moc's `--package`. They win over built-in packages. */
  readonly packages?: Readonly<Record<string, string>>;
  /** Without it: the version in `mops.toml`, else the newest edition in which the program type-checks. */
  readonly edition?: Edition;
  /** What a plain `actor` means: moc's `--legacy-actors` or `--default-persistent-actors`. */
  readonly actors?: "legacy" | "persistent";
  /** For each `canister:` name, the `.mo` or `.did` file that gives its interface. */
  readonly actorAliases?: Readonly<Record<string, string>>;
  /** For `canister:` names whose interface is a `.did` file, the principal. */
  readonly actorPrincipals?: Readonly<Record<string, string>>;
  /** The folder with a `PRINCIPAL.did` for each canister that is imported by principal, as moc's `--actor-idl`. */
  readonly actorIdl?: string;
  /** The package whose modules serve dot calls and implicit arguments without an import. */
  readonly implicitPackage?: string;
  /** Drops `debug` blocks. */
  readonly release?: boolean;
  /** What to do with each warning, by code. The key `all` covers those that are not named. */
  readonly warnings?: Readonly<Record<string, "allow" | "warn" | "error">>;
}

/** Combines options; later ones win. */
export function mergeOptions(...layers: readonly CompilerOptions[]): CompilerOptions {
  return layers.reduce((earlier, later) => ({
    packages: { ...earlier.packages, ...later.packages },
    edition: later.edition ?? earlier.edition,
    actors: later.actors ?? earlier.actors,
    actorAliases: { ...earlier.actorAliases, ...later.actorAliases },
    actorPrincipals: { ...earlier.actorPrincipals, ...later.actorPrincipals },
    actorIdl: later.actorIdl ?? earlier.actorIdl,
    implicitPackage: later.implicitPackage ?? earlier.implicitPackage,
    release: later.release ?? earlier.release,
    warnings: { ...earlier.warnings, ...later.warnings },
  }));
}

/** Looks up a name that users choose, which may well be `constructor`. */
export function lookUp<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

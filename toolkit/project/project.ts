import { resolve } from "pathe";
import type { Host } from "../host.js";
import { CORE_VERSION, editionOfVersion } from "../load/builtins.js";
import { mergeOptions, type CompilerOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { compareVersions, resolveDependencies, type Dependency } from "./dependencies.js";
import { readManifest, type Manifest } from "./manifest.js";
import { readMocFlags } from "./moc-flags.js";

/** A folder with a `mops.toml`. All its paths are absolute. */
export interface Project {
  readonly root: string;
  readonly manifest: Manifest;
  readonly options: CompilerOptions;
  /** The main file of each canister, with the flags that it alone is compiled with. */
  readonly canisters: ReadonlyMap<string, CompilerOptions>;
  /** The dependencies that are not installed. */
  readonly missing: ReadonlyMap<string, Dependency>;
}

/** The project whose `mops.toml` is in `root`, if there is one. */
export function readProject(host: Host, root: string): Project | undefined {
  const manifest = readManifest(host, root);
  if (manifest === undefined) return undefined;
  const dependencies = [...resolveDependencies(host, root, manifest)];
  const translated = dependencies.filter(([name, dependency]) => !isServedByBuiltin(name, dependency));
  const core = dependencies.find(([name, { origin }]) => name === "core" && origin === "registry")?.[1];

  const optionsOf = (mocArguments: readonly string[]): CompilerOptions => {
    try {
      return withAbsolutePaths(readMocFlags(mocArguments).options, root);
    } catch (error) {
      throw error instanceof UsageError ? new UsageError(`${manifest.path}: ${error.message}`) : error;
    }
  };
  const declared: CompilerOptions = {
    packages: Object.fromEntries(
      translated.flatMap(([name, { sources }]) => (sources ? [[name, sources]] : [])),
    ),
    edition: core && editionOfVersion(core.requirement),
    actorAliases: Object.fromEntries(manifest.canisters.map(({ name, main }) => [name, resolve(root, main)])),
  };
  const canisters = new Map(
    manifest.canisters.map((each) => [resolve(root, each.main), optionsOf(each.mocArguments)]),
  );
  // A canister's modules need its `canister:` imports when they are checked or tested apart from it, too.
  const { actorAliases, actorPrincipals, actorIdl } = mergeOptions({}, ...canisters.values());
  return {
    root,
    manifest,
    options: mergeOptions(
      { actorAliases, actorPrincipals, actorIdl },
      declared,
      optionsOf(manifest.mocArguments),
    ),
    canisters,
    missing: new Map(translated.filter(([, { sources }]) => sources === undefined)),
  };
}

/** Released versions of core and base come from the built-in library, unless core is newer than ours. */
function isServedByBuiltin(name: string, { origin, requirement }: Dependency): boolean {
  if (origin !== "registry") return false;
  return (
    /^base(@|$)/.test(name) || (/^core(@|$)/.test(name) && compareVersions(requirement, CORE_VERSION) <= 0)
  );
}

export function withAbsolutePaths(options: CompilerOptions, directory: string): CompilerOptions {
  const absolute = (paths: Readonly<Record<string, string>> = {}): Record<string, string> =>
    Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, resolve(directory, path)]));
  return {
    ...options,
    packages: absolute(options.packages),
    actorAliases: absolute(options.actorAliases),
    actorIdl: options.actorIdl && resolve(directory, options.actorIdl),
  };
}

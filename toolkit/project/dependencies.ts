import { join, resolve } from "pathe";
import type { Host } from "../host.js";
import { readManifest, type Manifest } from "./manifest.js";

/** A package that a project needs, directly or through another. */
export interface Dependency {
  /** As `mops.toml` has it: a version, a GitHub address or a path. */
  readonly requirement: string;
  readonly origin: "registry" | "github" | "path";
  /** Where its Motoko files are; undefined when it is not installed. */
  readonly sources: string | undefined;
}

/** The packages of `mops sources`: the project's own choice of each, or else the newest one asked for. */
export function resolveDependencies(host: Host, root: string, manifest: Manifest): Map<string, Dependency> {
  const chosen = new Map<string, Dependency>();
  const direct = new Map([...manifest.dependencies, ...manifest.devDependencies]);
  const visited = new Set<string>();

  function visit(requirements: ReadonlyMap<string, string>, from: string, isRoot: boolean): void {
    for (const [name, requirement] of requirements) {
      const { origin, folder } = locate(name, requirement, root, from);
      const own = readManifest(host, folder);
      const rival = chosen.get(name);
      const isNewer = rival === undefined || compareVersions(requirement, rival.requirement) > 0;
      if (isRoot || (isNewer && !direct.has(name))) {
        const candidates = [join(folder, own?.baseDir ?? "src"), ...(origin === "path" ? [folder] : [])];
        const sources = candidates.find((candidate) => host.files.listFolder(candidate) !== undefined);
        chosen.set(name, { requirement, origin, sources });
      }
      if (own === undefined || visited.has(folder)) continue;
      visited.add(folder);
      visit(own.dependencies, folder, false);
    }
  }

  visit(direct, root, true);
  return chosen;
}

function locate(
  name: string,
  requirement: string,
  root: string,
  from: string,
): { origin: Dependency["origin"]; folder: string } {
  if (requirement.startsWith("https://github.com/")) {
    const [branch, commit] = (requirement.split("#")[1] ?? "").split("@");
    const folder = `${name}#${(branch || "master").replaceAll("/", "___")}${commit ? `@${commit}` : ""}`;
    return { origin: "github", folder: join(root, ".mops/_github", folder) };
  }
  if (/^\.{0,2}\//.test(requirement)) {
    const environment = globalThis.process?.env.MOPS_ENV || "local";
    return { origin: "path", folder: resolve(from, requirement.replaceAll("{MOPS_ENV}", environment)) };
  }
  return { origin: "registry", folder: join(root, ".mops", `${name.split("@")[0]}@${requirement}`) };
}

/** Orders versions, and GitHub addresses by the version in their tag. */
export function compareVersions(left: string, right: string): number {
  const [first, second] = [left, right].map((text) => /(?:^|#\D*)(\d[\d.]*)/.exec(text)?.[1] ?? "");
  return first.localeCompare(second, "en", { numeric: true });
}

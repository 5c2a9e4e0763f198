// Upstream's Motoko source, read from the development dependencies.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const BUNDLES = {
  core: "motoko/packages/latest/core.json",
  base: "motoko-base/packages/latest/base.json",
  preview: "motoko-base/packages/latest/core.json",
};

export type UpstreamName = keyof typeof BUNDLES;
export const UPSTREAM_NAMES = Object.keys(BUNDLES) as UpstreamName[];

const cache = new Map<UpstreamName, Record<string, string>>();

/** Source text by file name, such as `pure/Map.mo`. `preview` is core 0.6. */
export function upstreamSources(name: UpstreamName): Record<string, string> {
  if (!cache.has(name)) {
    const { files } = JSON.parse(readFileSync(createRequire(import.meta.url).resolve(BUNDLES[name]), "utf8"));
    const entries = Object.entries(files as Record<string, { content: string }>);
    cache.set(name, Object.fromEntries(entries.map(([file, { content }]) => [file, content])));
  }
  return cache.get(name)!;
}

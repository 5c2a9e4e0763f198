import { dirname, join, relative, resolve } from "pathe";
import type { Host } from "../host.js";
import { decodeFile } from "../load/read-source.js";
import { lookUp } from "../options.js";
import { UsageError } from "../usage-error.js";

interface Configuration {
  readonly canisters?: Readonly<
    Record<string, { readonly main?: unknown; readonly candid?: unknown } | null>
  > | null;
}

/** A canister's Motoko source, or else its Candid file, according to the nearest `dfx.json` in `folder` or above it. */
export function findDfxCanister(host: Host, folder: string, name: string): string | undefined {
  const path = join(folder, "dfx.json");
  const content = host.files.readFile(path);
  if (content === undefined)
    return dirname(folder) === folder ? undefined : findDfxCanister(host, dirname(folder), name);
  const { main, candid } =
    lookUp(parseJson(relative(host.directory, path), content)?.canisters ?? {}, name) ?? {};
  if (typeof main === "string" && main.endsWith(".mo")) return resolve(folder, main);
  return typeof candid === "string" && !candid.includes("://") ? resolve(folder, candid) : undefined;
}

function parseJson(path: string, content: Uint8Array | string): Configuration | null {
  try {
    return JSON.parse(decodeFile(path, content).source.text) as Configuration | null;
  } catch (error) {
    throw error instanceof SyntaxError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

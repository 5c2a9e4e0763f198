import { join, relative } from "pathe";
import { parse, TomlError } from "smol-toml";
import type { Host } from "../host.js";
import { decodeFile } from "../load/read-source.js";
import { UsageError } from "../usage-error.js";

/** What we use of a `mops.toml`. */
export interface Manifest {
  /** As messages name it. */
  readonly path: string;
  readonly name?: string;
  readonly baseDir: string;
  /** A version, a GitHub address or a path, by package name. */
  readonly dependencies: ReadonlyMap<string, string>;
  readonly devDependencies: ReadonlyMap<string, string>;
  readonly mocArguments: readonly string[];
  readonly canisters: readonly Canister[];
}

export interface Canister {
  readonly name: string;
  readonly main: string;
  readonly mocArguments: readonly string[];
}

type Table = Readonly<Record<string, unknown>>;

/** Reads the `mops.toml` of a folder, if it has one. */
export function readManifest(host: Host, folder: string): Manifest | undefined {
  const content = host.files.readFile(join(folder, "mops.toml"));
  if (content === undefined) return undefined;
  const path = relative(host.directory, join(folder, "mops.toml"));
  const toml = parseToml(path, content);

  function refuse(key: string, expected: string): never {
    throw new UsageError(`${path}: ${key} must be ${expected}`);
  }
  function table(value: unknown = {}, key: string): Table {
    return typeof value === "object" && !Array.isArray(value) ? (value as Table) : refuse(key, "a table");
  }
  function text(value: unknown, key: string): string {
    return typeof value === "string" ? value : refuse(key, "a string");
  }
  function texts(value: unknown = [], key: string): string[] {
    if (!Array.isArray(value)) refuse(key, "an array of strings");
    return value.map((item, index) => text(item, `${key}[${index}]`));
  }
  function dependencies(key: string): Map<string, string> {
    const entries = Object.entries(table(toml[key], key));
    return new Map(entries.map(([name, value]) => [name, text(value, `${key}.${name}`)]));
  }
  function canister([name, value]: [string, unknown]): Canister[] {
    const key = `canisters.${name}`;
    const { main, args }: Table = typeof value === "string" ? { main: value } : table(value, key);
    if (main === undefined) return [];
    const shared = texts(table(toml.build, "build").args, "build.args");
    return [
      { name, main: text(main, `${key}.main`), mocArguments: [...shared, ...texts(args, `${key}.args`)] },
    ];
  }

  const { name, baseDir = "src" } = table(toml.package, "package");
  return {
    path,
    name: name === undefined ? undefined : text(name, "package.name"),
    baseDir: text(baseDir, "package.baseDir"),
    dependencies: dependencies("dependencies"),
    devDependencies: dependencies("dev-dependencies"),
    mocArguments: texts(table(toml.moc, "moc").args, "moc.args"),
    canisters: Object.entries(table(toml.canisters, "canisters")).flatMap(canister),
  };
}

function parseToml(path: string, content: Uint8Array | string): Table {
  const { source, diagnostics } = decodeFile(path, content);
  for (const { span, message } of diagnostics) throw new UsageError(`${source.describe(span)}: ${message}`);
  try {
    return parse(plainLayout(source.text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const line = source.text.slice(source.lineStarts[error.line - 1], source.lineStarts[error.line]);
    const hint = /[‘’“”]/.test(line) ? '; replace the curly quotes with "' : "";
    throw new UsageError(`${path}:${error.line}.${error.column}: ${error.message.split("\n")[0]}${hint}`);
  }
}

/** TOML knows neither a lone CR nor a non-breaking space, which pasted text has. Strings keep theirs. */
function plainLayout(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\p{Zs}/gu, (match) => (match.length === 1 ? " " : match));
}

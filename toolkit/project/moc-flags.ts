import type { CompilerOptions } from "../options.js";
import { UsageError } from "../usage-error.js";

export interface MocFlags {
  readonly options: CompilerOptions;
  /** The arguments that are not moc's flags, in order. */
  readonly rest: readonly string[];
}

const WARNING_LEVELS = { "-A": "allow", "-W": "warn", "-E": "error" } as const;

/** Flags that tune moc's Wasm or its messages and mean nothing here, with their number of values. */
const WITHOUT_EFFECT = new Map([
  ["--compacting-gc", 0],
  ["--copying-gc", 0],
  ["--enhanced-orthogonal-persistence", 0],
  ["--error-detail", 1],
  ["--error-recovery", 0],
  ["--force-gc", 0],
  ["--generational-gc", 0],
  ["--incremental-gc", 0],
  ["--legacy-persistence", 0],
  ["--max-stable-pages", 1],
  ["--omit-metadata", 1],
  ["--print-source-on-error", 0],
  ["--public-metadata", 1],
  ["--rts-stack-pages", 1],
  ["-no-check-ir", 0],
  ["-ref-system-api", 0],
  ["-wasi-system-api", 0],
]);

/**
 * Takes moc's flags out of a command line or out of `args` in `mops.toml`. They follow moc's grammar
 * (two values, long names with one dash), which argument parsers for Node do not have.
 */
export function readMocFlags(argumentList: readonly string[]): MocFlags {
  const packages: [string, string][] = [];
  const aliases: [string, string][] = [];
  const principals: [string, string][] = [];
  const warnings: [string, "allow" | "warn" | "error"][] = [];
  const settings: { -readonly [Key in keyof CompilerOptions]: CompilerOptions[Key] } = {};
  const rest: string[] = [];
  const waiting = [...argumentList];

  for (let argument; (argument = waiting.shift()) !== undefined;) {
    const [, flag = argument, attached] = /^(-[^=]+)=(.*)$/s.exec(argument) ?? [];
    const take = (...names: string[]): string[] => {
      if (attached !== undefined) waiting.unshift(attached);
      const values = waiting.splice(0, names.length);
      if (values.length < names.length || values.some((value) => value.startsWith("--")))
        throw new UsageError(`${flag} needs ${names.join(" and ")}`);
      return values;
    };
    switch (flag) {
      case "--":
        rest.push(argument, ...waiting.splice(0));
        break;
      case "--package": {
        const [name, folder] = take("a name", "a folder");
        packages.push([name, folder]);
        break;
      }
      case "--actor-alias": {
        const [name, target] = take("a name", "a .mo file, a .did file or a principal");
        (/\.(mo|did)$/.test(target) ? aliases : principals).push([name, target]);
        break;
      }
      case "--actor-id-alias": {
        const [name, principal, file] = take("a name", "a principal", "a .did file");
        aliases.push([name, file]);
        principals.push([name, principal]);
        break;
      }
      case "--actor-env-alias": {
        // A replica finds the canister by its name, so the variable is not needed.
        const [name, , file] = take("a name", "an environment variable", "a .did file");
        aliases.push([name, file]);
        break;
      }
      case "--actor-idl":
        [settings.actorIdl] = take("a folder");
        break;
      case "--implicit-package":
        [settings.implicitPackage] = take("a package name");
        break;
      case "--legacy-actors":
        settings.actors = "legacy";
        break;
      case "--default-persistent-actors":
        settings.actors = "persistent";
        break;
      case "--release":
      case "--debug":
        settings.release = flag === "--release";
        break;
      case "-Werror":
        warnings.push(["all", "error"]);
        break;
      case "--hide-warnings":
        warnings.push(["all", "allow"]);
        break;
      case "-A":
      case "-W":
      case "-E":
        for (const code of take("warning codes such as M0145,M0155")[0].split(",")) {
          if (!/^[MT]\d{4}$/.test(code))
            throw new UsageError(`${flag}: "${code}" is not a code such as M0145`);
          warnings.push([code, WARNING_LEVELS[flag]]);
        }
        break;
      default: {
        const valueCount = WITHOUT_EFFECT.get(flag);
        if (valueCount === undefined) rest.push(argument);
        else if (valueCount > 0) take("a value");
      }
    }
  }
  return {
    options: {
      ...settings,
      packages: Object.fromEntries(packages),
      actorAliases: Object.fromEntries(aliases),
      actorPrincipals: Object.fromEntries(principals),
      warnings: Object.fromEntries(warnings),
    },
    rest,
  };
}

import { Replica, testHost, type MotokoError, type TestHostOptions } from "../../stdlib/replica/index.js";
import { importMotoko, type TestOptions, type Untyped } from "../support/motoko.js";

const PRELUDE = `import Prim "mo:⛔"; `;

export const SECOND = 1_000_000_000n;

/** The definition of the file's actor. `Prim` is in scope. */
export async function compileActor(code: string, options?: TestOptions) {
  return (await importMotoko(PRELUDE + code, options)).default;
}

export function testReplica(hostOptions?: TestHostOptions) {
  const printed: string[] = [];
  const unhandled: MotokoError[] = [];
  const replica = new Replica({
    host: testHost(hostOptions),
    print: (line) => printed.push(line),
    onUnhandledTrap: (error) => unhandled.push(error),
  });
  return { replica, printed, unhandled };
}

export async function deploy(code: string, options?: TestOptions & TestHostOptions) {
  const { seed, time, roundTime, ...compilerOptions } = options ?? {};
  const bench = testReplica({ seed, time, roundTime });
  const definition = await compileActor(code, compilerOptions);
  const actor: Untyped = await bench.replica.install(definition);
  return { ...bench, definition, actor };
}

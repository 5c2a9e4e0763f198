// State files under processes that crash, run out of space and compete.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Replica } from "../../stdlib/replica/index.js";
import { openStateFile } from "../../toolkit/state.js";
import { builtPackage, executablePath, execute, mo2ts, temporaryFolder } from "../support/cli.js";
import { importMotoko, translateMotoko, type Untyped } from "../support/motoko.js";
import { COUNTER, linkPackage } from "./support.js";

const Counter = (await importMotoko(COUNTER)).default;

const OPEN = `import { Replica } from "mo2ts/replica";
  import { openStateFile } from "mo2ts/state";
  import Counter from "./counter.js";
  const open = () => openStateFile(process.argv[2], new Replica(), Counter, { lockTimeout: Infinity });`;

const scripts = temporaryFolder({
  "package.json": '{ "type": "module" }',
  "counter.mo": COUNTER,
  "counter.js": transformSync(Object.values(await translateMotoko(COUNTER))[0], { loader: "ts" }).code,
  // Adds one at a time, and prints each count once it is saved.
  "add.js": `${OPEN}
    import { writeSync } from "node:fs";
    for (let turn = 0; turn < Number(process.argv[3]); turn++) {
      const file = await open();
      const count = await file.actor.add(1n);
      await file.close();
      writeSync(1, count + "\\n");
    }`,
  // Prints the steps of one save, and kills itself before the one with the given number.
  "crash.js": `${OPEN}
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const file = await open();
    await file.actor.add(1n);
    const handle = await fs.promises.open(process.argv[1]);
    let steps = 0;
    const owners = [[fs.promises, "open", "rename", "rm"], [Object.getPrototypeOf(handle), "writeFile", "sync"]];
    for (const [owner, ...names] of owners) {
      for (const name of names) {
        const original = owner[name];
        owner[name] = function (...values) {
          if (steps++ === Number(process.argv[3])) process.kill(process.pid, "SIGKILL");
          fs.writeSync(1, name + " ");
          return original.apply(this, values);
        };
      }
    }
    syncBuiltinESMExports();
    await file.close();`,
  "unprivileged.js": `${OPEN}
    await (await openStateFile(process.argv[3], new Replica(), Counter)).close();
    if (process.getuid() === 0) process.setuid(65534);
    const file = await open();
    console.log(await file.actor.read());
    await file.actor.add(1n);
    await file.close().catch((error) => console.log(error.message));`,
});
linkPackage(scripts, "mo2ts", builtPackage());
const script = (name: string) => join(scripts, name);
const callOn = (path: string, text: string) => ["call", script("counter.mo"), text, "--state", path];

async function newState(ballast = 0n): Promise<string> {
  const path = join(temporaryFolder(), "counter.state");
  const file: Untyped = await openStateFile(path, new Replica(), Counter);
  await file.actor.grow(ballast);
  await file.close();
  return path;
}

/** Also shows that no lock is in the way, and that opening clears what a crash left. */
async function countIn(path: string): Promise<number> {
  const file: Untyped = await openStateFile(path, new Replica(), Counter, { lockTimeout: 0 });
  const count = Number(await file.actor.read());
  await file.close();
  expect(readdirSync(join(path, ".."))).toEqual(["counter.state"]);
  return count;
}

/** The counts that it reported before it was killed, `delay` milliseconds after the first. */
async function addUntilKilled(path: string, delay: number): Promise<number[]> {
  const child = spawn(process.execPath, [script("add.js"), path, "Infinity"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  let output = "";
  child.stdout.on("data", (chunk) => (output += chunk));
  child.stdout.once("data", () => setTimeout(() => child.kill("SIGKILL"), delay));
  expect(await once(child, "close")).toEqual([null, "SIGKILL"]);
  return output.trim().split("\n").map(Number);
}

const delays = (count: number) => fc.sample(fc.nat(60), { seed: 4, numRuns: count });

test("a save syncs before and after its rename, and a kill at any step leaves the old state or the new", async () => {
  const steps = ["open", "writeFile", "sync", "rename", "open", "sync", "rm"];
  const counts = [];
  for (let step = 0; step <= steps.length; step++) {
    const path = await newState();
    const { status, stdout } = execute(process.execPath, [script("crash.js"), path, String(step)]);
    expect([status, stdout.trimEnd()]).toEqual([
      step < steps.length ? null : 0,
      steps.slice(0, step).join(" "),
    ]);
    counts.push(await countIn(path));
  }
  expect(counts).toEqual([0, 0, 0, 0, 1, 1, 1, 1]);
});

test("kill -9 at random moments loses nothing that was reported", async () => {
  const path = await newState(200_000n);
  for (const delay of delays(10)) {
    const reported = (await addUntilKilled(path, delay)).at(-1)!;
    expect([reported, reported + 1]).toContain(await countIn(path));
  }
});

test("processes that compete, and take over the locks of killed ones, lose no update", async () => {
  const path = await newState();
  const run = promisify(execFile);
  const survivors = [
    ...Array.from({ length: 2 }, () => run(process.execPath, [script("add.js"), path, "25"])),
    ...Array.from({ length: 3 }, () => run(process.execPath, [executablePath(), ...callOn(path, "add(1)")])),
  ].map(async (running) => (await running).stdout.replaceAll("_", "").trim().split("\n").map(Number));
  const victims = delays(4).map((delay) => addUntilKilled(path, delay));
  const reported = (await Promise.all([...survivors, ...victims])).flat();
  expect(new Set(reported).size).toBe(reported.length);
  const unreported = (await countIn(path)) - reported.length;
  expect(unreported).toBeGreaterThanOrEqual(0);
  expect(unreported).toBeLessThanOrEqual(victims.length);
});

test("mo2ts call says when it waits for the file, and goes on once that is free", async () => {
  const path = await newState();
  const holder: Untyped = await openStateFile(path, new Replica(), Counter);
  const running = promisify(execFile)(process.execPath, [executablePath(), ...callOn(path, "add(1)")]);
  await once(running.child.stderr!, "data");
  await holder.actor.add(10n);
  await holder.close();
  expect(await running).toEqual({
    stdout: "11\n",
    stderr: `mo2ts: waiting for another process to close ${path}\n`,
  });
});

test("a write that runs out of space gives no reply, and keeps the old state", async () => {
  const path = await newState();
  const before = readFileSync(path);
  const command = [process.execPath, executablePath(), ...callOn(path, "grow(100_000)")];
  expect(execute("sh", ["-c", 'ulimit -f 8; exec "$@"', "sh", ...command])).toEqual({
    status: 2,
    stdout: "",
    stderr: `mo2ts: cannot save the state to ${path}: file too large\n`,
  });
  expect([readFileSync(path), readdirSync(join(path, ".."))]).toEqual([before, ["counter.state"]]);
});

test("in a read-only folder the state can be read and not changed", async () => {
  const path = await newState();
  chmodSync(join(path, ".."), 0o555);
  const { stdout } = execute(process.execPath, [script("unprivileged.js"), path, await newState()]);
  chmodSync(join(path, ".."), 0o700);
  expect(stdout).toBe(`0n\ncannot save the state to ${path}: permission denied\n`);
});

test("a pipe is no state file", () => {
  const path = join(temporaryFolder(), "pipe");
  execute("mkfifo", [path]);
  const stderr = `mo2ts: cannot open the state file ${path}: it is not a regular file\n`;
  expect(mo2ts(callOn(path, "add(1)"))).toEqual({ status: 2, stdout: "", stderr });
});

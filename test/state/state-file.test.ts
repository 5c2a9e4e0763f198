import fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Replica, StateError } from "../../stdlib/replica/index.js";
import { openStateFile } from "../../toolkit/state.js";
import { temporaryFolder } from "../support/cli.js";
import { importMotoko, type Untyped } from "../support/motoko.js";
import { COUNTER } from "./support.js";

const Counter = (await importMotoko(COUNTER)).default;
const open = (path: string, options = {}): Promise<Untyped> =>
  openStateFile(path, new Replica(), Counter, options);
const newPath = () => join(temporaryFolder(), "counter.state");

async function add(path: string, amount: bigint): Promise<bigint> {
  const file = await open(path);
  return file.actor.add(amount).finally(file.close);
}

/** Reads past the lock. */
async function savedCount(path: string): Promise<bigint> {
  const counter: Untyped = await new Replica().install(Counter, { state: fs.readFileSync(path) });
  return counter.read();
}

test("opening, save and close each put the state on the disk", async () => {
  const path = newPath();
  const { actor, save, close } = await open(path);
  await actor.add(1n);
  expect(await savedCount(path)).toBe(0n);
  await save();
  await actor.add(1n);
  expect(await savedCount(path)).toBe(1n);
  await Promise.all([close(), close()]);
  expect(await savedCount(path)).toBe(2n);
  await expect(save()).rejects.toThrow(`the state file ${path} is closed`);
  expect(fs.readdirSync(join(path, ".."))).toEqual(["counter.state"]);
});

test("overlapping saves share writes, and each covers what came before it", async () => {
  const path = newPath();
  const replica = new Replica();
  const file: Untyped = await openStateFile(path, replica, Counter);
  const snapshots = vi.spyOn(replica, "save");
  const checks = [];
  for (let count = 1n; count <= 60n; count++) {
    await file.actor.add(1n);
    checks.push(file.save().then(async () => expect(await savedCount(path)).toBeGreaterThanOrEqual(count)));
    if (count % 10n === 0n) await new Promise(setImmediate);
  }
  await Promise.all(checks);
  expect(snapshots.mock.calls.length).toBeLessThan(15);
  await file.close();
});

test("a second opener waits, or gives up after lockTimeout, under any name of the file", async () => {
  const path = newPath();
  const first = await open(path);
  fs.symlinkSync(path, `${path}.link`);
  await expect(open(`${path}.link`, { lockTimeout: 20 })).rejects.toThrow(/\.link: it is already open/);
  const waiting = Array.from({ length: 12 }, () => add(path, 1n));
  await first.actor.add(100n);
  await first.close();
  expect(new Set(await Promise.all(waiting)).size).toBe(12);
  expect(await savedCount(path)).toBe(112n);
});

test("a holder whose lock file was removed does not overwrite, or unlock, the next one", async () => {
  const path = newPath();
  const first = await open(path);
  fs.rmSync(`${path}.mo2ts-lock`);
  const second = await open(path);
  await Promise.all([first.actor.add(1n), second.actor.add(2n)]);
  await second.save();
  await expect(first.close()).rejects.toThrow("its lock file was removed");
  await expect(open(path, { lockTimeout: 0 })).rejects.toThrow("already open");
  expect(await savedCount(path)).toBe(2n);
  await second.close();
});

test("a refused file is freed", async () => {
  const path = newPath();
  fs.writeFileSync(path, "text");
  await expect(open(path)).rejects.toThrow(StateError);
  await expect(open(path, { lockTimeout: 0 })).rejects.toThrow("not state that mo2ts has saved");
});

test("links are followed and kept, even before the file exists", async () => {
  const folder = temporaryFolder({ "data/other": "" });
  fs.symlinkSync("data/counter.state", join(folder, "inner"));
  fs.symlinkSync("inner", join(folder, "outer"));
  await add(join(folder, "outer"), 1n);
  await add(join(folder, "outer"), 1n);
  expect(fs.readlinkSync(join(folder, "outer"))).toBe("inner");
  expect(await savedCount(join(folder, "data/counter.state"))).toBe(2n);
});

test.each([0o600, 0o664])("the mode %i and the owner are kept", async (mode) => {
  const path = newPath();
  await add(path, 1n);
  fs.chmodSync(path, mode);
  if (process.getuid?.() === 0) fs.chownSync(path, 1234, 5678);
  const { uid, gid } = fs.statSync(path);
  await add(path, 1n);
  expect(fs.statSync(path)).toMatchObject({ mode: fs.constants.S_IFREG | mode, uid, gid });
});

test("a read-only file can be read, and a save that failed can be tried again", async () => {
  const path = newPath();
  await add(path, 1n);
  fs.chmodSync(path, 0o444);
  const { actor, save, close } = await open(path);
  expect(await actor.add(1n)).toBe(2n);
  await expect(save()).rejects.toThrow(`cannot save the state to ${path}: it is read-only`);
  expect(await savedCount(path)).toBe(1n);
  fs.chmodSync(path, 0o644);
  await close();
  expect(await savedCount(path)).toBe(2n);
});

test("a path that cannot be a state file is refused, and nothing is created", async () => {
  const folder = temporaryFolder({ plain: "", "folder/file": "" });
  fs.symlinkSync("loop", join(folder, "loop"));
  const reasons = {
    "missing/counter.state": `the folder ${folder}/missing does not exist`,
    "missing/": `the folder ${folder}/missing/ does not exist`,
    "plain/counter.state": "not a directory",
    folder: "it is a folder",
    loop: "too many symbolic links",
  };
  for (const [name, reason] of Object.entries(reasons))
    await expect(open(`${folder}/${name}`)).rejects.toThrow(
      `cannot open the state file ${folder}/${name}: ${reason}`,
    );
  await expect(open("")).rejects.toThrow("its name is empty");
  await expect(open(join(folder, "new"), { lockTimeout: NaN })).rejects.toThrow("lockTimeout: expected");
  expect(fs.readdirSync(folder)).toEqual(["folder", "loop", "plain"]);
});

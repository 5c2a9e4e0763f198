// Measures the replica, in CPU time. Needs a build.
//   node bench/actors/run.js [--json] [--largest ENTRIES] [--package FOLDER]
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";

const ROUNDS = 7;
const SMALLEST = 1000;
const FILL_BATCH = 10_000;

const here = fileURLToPath(new URL(".", import.meta.url));
const { values: flags } = parseArgs({
  options: {
    json: { type: "boolean" },
    largest: { type: "string", default: "1000000" },
    package: { type: "string", default: join(here, "../..") },
  },
});
const largest = Number(flags.largest);
assert(Number.isInteger(largest) && largest >= SMALLEST, `--largest must be a whole number from ${SMALLEST}`);
const callsPerRound = Math.ceil(largest / 10);
const dist = resolve(flags.package, "dist");
const load = (path) => import(pathToFileURL(path));

/** Inside the package, so that the output finds `mo2ts/…`. */
async function loadActors(...names) {
  const { transform } = await import("esbuild");
  const folder = mkdtempSync(join(dist, "bench-"));
  try {
    const definitions = [];
    for (const name of names) {
      const typescript = execFileSync(process.execPath, [
        join(dist, "cli/main.js"),
        "build",
        join(here, `${name}.mo`),
      ]);
      const path = join(folder, `${name}.js`);
      writeFileSync(path, (await transform(typescript, { loader: "ts" })).code);
      definitions.push((await load(path)).default);
    }
    return definitions;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { Replica } = await load(join(dist, "stdlib/replica/index.js"));
const [Counter, Store] = await loadActors("counter", "store");

/** The median CPU seconds of each job. They take turns, so that a busy machine affects all alike. */
async function secondsOf(...jobs) {
  const times = jobs.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = process.cpuUsage();
      await job();
      const { user, system } = process.cpuUsage(start);
      times[index].push((user + system) / 1e6);
    }
  }
  return times.map((each) => each.sort((left, right) => left - right)[ROUNDS >> 1]);
}

async function measureCounter() {
  const counter = await new Replica().install(Counter);
  const [seconds] = await secondsOf(async () => {
    for (let call = 0; call < callsPerRound; call++) await counter.increment();
  });
  assert.equal(await counter.increment(), BigInt(ROUNDS * callsPerRound + 1));
  return Math.round(callsPerRound / seconds);
}

async function filledStore(entries) {
  const replica = new Replica();
  const store = await replica.install(Store);
  for (let start = 0; start < entries; start += FILL_BATCH)
    await store.fill(BigInt(start), BigInt(Math.min(start + FILL_BATCH, entries)));
  return { replica, store };
}

/** From one call's key to the next. Scattered keys in a large map miss the processor's caches. */
const STRIDES = { "one key": 0, "ascending keys": 1, "scattered keys": 618_041 };

/** Each call overwrites one entry. */
async function measureWrites() {
  const sizes = [SMALLEST, largest];
  const stores = await Promise.all(sizes.map(filledStore));
  const results = [];
  for (const [keys, stride] of Object.entries(STRIDES)) {
    const jobs = stores.map(({ store }, index) => {
      let key = sizes[index] >> 1;
      return async () => {
        for (let call = 0; call < callsPerRound; call++) {
          key = (key + stride) % sizes[index];
          await store.put(BigInt(key), BigInt(call));
        }
        assert.equal(await store.get(BigInt(key)), BigInt(callsPerRound - 1));
      };
    });
    const [small, large] = (await secondsOf(...jobs)).map((seconds) => (seconds / callsPerRound) * 1e6);
    results.push({ keys, smallMicroseconds: small, largeMicroseconds: large, ratio: large / small });
  }
  return results;
}

async function measureState(entries) {
  const { replica, store } = await filledStore(entries);
  // A small state is handled many times over, to outlast the clock's resolution.
  const repeats = Math.ceil(callsPerRound / entries);
  let state;
  const seconds = await secondsOf(
    async () => {
      for (let repeat = 0; repeat < repeats; repeat++) state = await replica.save(store);
    },
    async () => {
      for (let repeat = 0; repeat < repeats; repeat++) {
        const restored = await new Replica().install(Store, { state });
        assert.equal(await restored.size(), BigInt(entries));
      }
    },
  );
  const [saveMilliseconds, loadMilliseconds] = seconds.map((each) => (each / repeats) * 1000);
  return { entries, bytes: state.length, saveMilliseconds, loadMilliseconds };
}

const updateCallsPerSecond = await measureCounter();
const writes = await measureWrites();
const states = [];
for (let entries = SMALLEST; entries <= largest; entries *= 10) states.push(await measureState(entries));

if (flags.json) {
  console.log(JSON.stringify({ updateCallsPerSecond, writes, states }));
} else {
  const count = (number) => number.toLocaleString("en");
  console.log(`Update calls on a counter: ${count(updateCallsPerSecond)} a second`);
  for (const { keys, smallMicroseconds, largeMicroseconds, ratio } of writes) {
    const time = (microseconds, entries) => `${microseconds.toFixed(2)} µs among ${count(entries)} entries`;
    console.log(
      `A write, ${keys}: ${time(smallMicroseconds, SMALLEST)}, ${time(largeMicroseconds, largest)} (${ratio.toFixed(2)} times)`,
    );
  }
  for (const { entries, bytes, saveMilliseconds, loadMilliseconds } of states) {
    const time = (milliseconds) =>
      `${milliseconds.toFixed(1)} ms (${Math.round((milliseconds / entries) * 1e6)} ns an entry)`;
    console.log(
      `${count(entries)} entries, ${count(bytes)} bytes: save ${time(saveMilliseconds)}, load ${time(loadMilliseconds)}`,
    );
  }
}

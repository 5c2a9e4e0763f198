// Runs docs/porting.md as it is written, but for the installation of packages.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import MarkdownIt from "markdown-it";
import { expect, onTestFinished, test } from "vitest";
import { builtPackage, executablePath, projectRoot, temporaryFolder, writeFiles } from "../support/cli.js";
import { linkPackage } from "./support.js";

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");
const fences = new MarkdownIt().parse(read("docs/porting.md"), {}).filter(({ type }) => type === "fence");
const blocksIn = (language: string) =>
  fences.filter(({ info }) => info.startsWith(language)).map(({ content }) => content);

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function installedExample(): string {
  const folder = temporaryFolder();
  cpSync(join(projectRoot, "examples/ledger"), folder, { recursive: true });
  const installed = temporaryFolder();
  cpSync(builtPackage(), installed, { recursive: true, verbatimSymlinks: true });
  // A quick build has no declarations, so the types are those of the sources.
  const manifest = read("package.json").replace(/"\.\/dist\/(.+)\.d\.ts"/g, '"./sources/$1.ts"');
  writeFiles(installed, {
    "package.json": manifest.replace("./sources/toolkit/state.ts", "./state.d.ts"),
    "state.d.ts": `/// <reference lib="es2024.string" />
      /// <reference path="./sources/toolkit/state/fs-native-extensions.d.ts" />
      export * from ${JSON.stringify(join(projectRoot, "toolkit/state.js"))};`,
  });
  symlinkSync(projectRoot, join(installed, "sources"));
  linkPackage(folder, "mo2ts", installed);
  linkPackage(folder, ".bin/mo2ts", executablePath());
  for (const name of ["@icp-sdk/core", "@types/node", "typescript", ".bin/tsc"])
    linkPackage(folder, name, join(projectRoot, "node_modules", name));
  return folder;
}

test.each([
  ["motoko", "ledger.mo"],
  ["ts", "server.ts"],
])("the %s excerpts are from %s", (language, file) => {
  const unindented = (code: string) => code.replace(/^ +/gm, "");
  expect(blocksIn(language)).not.toEqual([]);
  for (const block of blocksIn(language))
    expect(unindented(read(`examples/ledger/${file}`))).toContain(unindented(block));
});

test("the commands print what the page shows", async () => {
  const lines = blocksIn("console").join("").trimEnd().split("\n");
  const commands = lines.filter((line) => line.startsWith("$ ")).map((line) => line.slice(2));
  const cwd = installedExample();
  const PATH = `${join(cwd, "node_modules/.bin")}:${process.env.PATH}`;
  const shell = spawn("bash", ["-e", "-c", ['trap "kill -9 \\$! 2>/dev/null" ERR', ...commands].join("\n")], {
    cwd,
    env: {
      ...process.env,
      PORT: String(await freePort()),
      PATH,
      no_proxy: "127.0.0.1",
    },
    detached: true,
  });
  onTestFinished(() => void (shell.exitCode === null && process.kill(-shell.pid!, "SIGKILL")));
  const [stdout, stderr, [status]] = await Promise.all([
    text(shell.stdout),
    text(shell.stderr),
    once(shell, "exit"),
  ]);
  expect(stdout.trimEnd().split("\n"), stderr).toEqual(lines.filter((line) => !line.startsWith("$ ")));
  expect(status, stderr).toBe(0);
}, 300_000);

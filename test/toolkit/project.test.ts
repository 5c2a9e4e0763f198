import { describe, expect, test } from "vitest";
import { virtualFileSystem, type Files } from "../../toolkit/file-system.js";
import { nodeLibrary } from "../../toolkit/node-library.js";
import { readMocFlags } from "../../toolkit/project/moc-flags.js";
import { readProject } from "../../toolkit/project/project.js";
import { checkMotoko } from "../support/motoko.js";

const projectOf = (files: Files) =>
  readProject({ files: virtualFileSystem(files, "/p"), library: nodeLibrary, directory: "/p" }, "/p")!;
const installed = (folder: string, dependencies = ""): Files => ({
  [`${folder}/mops.toml`]: `[dependencies]\n${dependencies}`,
  [`${folder}/src/lib.mo`]: "module {}",
});

describe("dependencies", () => {
  test("come from .mops, GitHub folders and paths", () => {
    const { options } = projectOf({
      "mops.toml": `[dependencies]
        map = "9.0.1"
        "map@8" = "8.1.0"
        hub = "https://github.com/o/r#feature/x@abc"
        plain = "https://github.com/o/plain"
        local = "../local"
        [dev-dependencies]
        flat = "./flat"`,
      ...installed(".mops/map@9.0.1"),
      ...installed(".mops/map@8.1.0"),
      ...installed(".mops/_github/hub#feature___x@abc"),
      ...installed(".mops/_github/plain#master"),
      "/local/mops.toml": '[package]\nbaseDir = "motoko"\n[dependencies]\ninner = "./inner"',
      "/local/motoko/lib.mo": "",
      "/local/inner/src/lib.mo": "",
      "flat/lib.mo": "",
    });
    expect(options.packages).toEqual({
      map: "/p/.mops/map@9.0.1/src",
      "map@8": "/p/.mops/map@8.1.0/src",
      hub: "/p/.mops/_github/hub#feature___x@abc/src",
      plain: "/p/.mops/_github/plain#master/src",
      local: "/local/motoko",
      inner: "/local/inner/src",
      flat: "/p/flat",
    });
  });

  test("take the project's version, else the newest, even through a cycle", () => {
    const { options } = projectOf({
      "mops.toml": '[dependencies]\na = "1.0.0"\nb = "1.0.0"\nown = "1.0.0"',
      ...installed(".mops/a@1.0.0", 'shared = "1.10.0"\nown = "2.0.0"\nb = "1.0.0"'),
      ...installed(".mops/b@1.0.0", 'shared = "1.9.0"\na = "1.0.0"'),
      ...installed(".mops/own@1.0.0"),
      ...installed(".mops/own@2.0.0"),
      ...installed(".mops/shared@1.9.0"),
      ...installed(".mops/shared@1.10.0"),
    });
    expect(options.packages).toMatchObject({
      own: "/p/.mops/own@1.0.0/src",
      shared: "/p/.mops/shared@1.10.0/src",
    });
  });

  test.each([
    ["0.6.0", "core-preview", undefined],
    ["1.0.0", "core-1", undefined],
    ["2.1.0", "current", undefined],
    ["3.0.0", "current", "/p/.mops/core@3.0.0/src"],
  ])("core %s is the edition %s", (version, edition, folder) => {
    const { options } = projectOf({
      "mops.toml": `[dependencies]\ncore = "${version}"`,
      ...installed(`.mops/core@${version}`),
    });
    expect([options.edition, options.packages?.core]).toEqual([edition, folder]);
  });

  test("that are not installed matter only when imported", () => {
    const files = { "mops.toml": '[dependencies]\nmap = "9.0.1"\nbase = "0.14.0"' };
    expect(checkMotoko('import _ "mo:base/Nat"', { files })).toEqual([]);
    expect(checkMotoko('import _ "mo:map"', { files })).toMatchObject([
      { code: "M0010", hint: "run `mops install`" },
    ]);
  });
});

test("[moc] and [canisters] give options", () => {
  const { options, canisters } = projectOf({
    "mops.toml": `[moc]
      args = ["--default-persistent-actors", "-E=M0154,M0223", "--unknown"]
      [canisters]
      short = "src/a.mo"
      long = { main = "src/b.mo", args = ["--release"] }`,
  });
  expect(options).toMatchObject({
    actors: "persistent",
    warnings: { M0154: "error", M0223: "error" },
    actorAliases: { short: "/p/src/a.mo", long: "/p/src/b.mo" },
  });
  expect([...canisters].map(([path, { release }]) => [path, release])).toEqual([
    ["/p/src/a.mo", undefined],
    ["/p/src/b.mo", true],
  ]);
});

describe("mops.toml", () => {
  const text = '[dependencies]\ncore = "1.0.0"\n';
  test.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["non-breaking spaces", text.replaceAll(" ", "\u00a0")],
    ["tabs and no final newline", text.replaceAll(" ", "\t").trimEnd()],
  ])("is read with %s", (_form, content) => {
    expect(projectOf({ "mops.toml": content }).options.edition).toBe("core-1");
  });

  test.each([
    ["[dependencies]\ncore = “1.0.0”", /^mops.toml:2\.\d+: .*curly quotes/],
    ["[dependencies]\ncore = 1", /^mops.toml: dependencies.core must be a string$/],
    ['[moc]\nargs = "--release"', /^mops.toml: moc.args must be an array of strings$/],
    ['[moc]\nargs = ["-E", "all"]', /^mops.toml: -E: "all" is not a code/],
    [Buffer.from("#\n# caf\xe9", "latin1"), /^mops.toml:2\.6.*UTF-8/],
  ])("is refused with its place: %s", (content, message) => {
    expect(() => projectOf({ "mops.toml": content })).toThrow(message);
  });
});

describe("moc's flags", () => {
  test("are taken out of a command line", () => {
    const line =
      "check --package a x -A M0145 f.mo --package __proto__ y --max-stable-pages 9 --out=o -- --release";
    const { options, rest } = readMocFlags(line.split(" "));
    expect(rest).toEqual(["check", "f.mo", "--out=o", "--", "--release"]);
    expect(Object.entries(options.packages!)).toEqual([
      ["a", "x"],
      ["__proto__", "y"],
    ]);
    expect([options.warnings, options.release]).toEqual([{ M0145: "allow" }, undefined]);
  });

  test("need all their values", () => {
    expect(() => readMocFlags(["--package", "a", "--release"])).toThrow(
      "--package needs a name and a folder",
    );
  });
});

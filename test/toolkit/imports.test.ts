import { describe, expect, test } from "vitest";
import { checkMotoko, loadMotoko, printedBy, type TestOptions } from "../support/motoko.js";

const named = (name: string) => `module { public let name = "${name}" }`;
const printName = (url: string) => `import Debug "mo:core/Debug"; import M "${url}"; Debug.print(M.name)`;
const errorsOf = (code: string, options?: TestOptions) =>
  checkMotoko(code, options).filter(({ severity }) => severity === "error");

describe("an import finds", () => {
  const options = {
    packages: { shapes: "/packages/shapes", "shapes@1": "/packages/old" },
    files: {
      "a.mo": named("file"),
      "a/lib.mo": named("folder behind a file"),
      "b/lib.mo": named("folder"),
      "b/up.mo": 'import A "../a"; module { public let name = A.name }',
      "/packages/shapes/lib.mo": named("package"),
      "/packages/shapes/deep/Circle.mo": named("package module"),
      "/packages/old/lib.mo": named("pinned package"),
    },
  };
  test.each([
    ["a", "file"],
    ["./a", "file"],
    ["a/", "folder behind a file"],
    ["b", "folder"],
    ["b/up", "file"],
    ["mo:shapes", "package"],
    ["mo:shapes/", "package"],
    ["mo:shapes/deep/Circle", "package module"],
    ["mo:shapes@1", "pinned package"],
  ])("%s", async (url, name) => {
    expect(await printedBy(printName(url), options)).toEqual([name]);
  });

  test("a package in place of a built-in one", async () => {
    const options = { packages: { base: "mine" }, files: { "mine/Nat.mo": named("mine") } };
    expect(await printedBy(printName("mo:base/Nat"), options)).toEqual(["mine"]);
  });

  test.each([
    ["mo:⛔", "prim"],
    ["mo:prim", "prim"],
    ["mo:core@2/Text", "core/Text"],
    ["mo:core@1/Text", "editions/core-1/Text"],
    ["mo:core@1/Char", "core/Char"],
    ["mo:base@0/Nat", "base/Nat"],
    ["mo:stableRBT/StableRBTree", "packages/stable-rbtree/StableRBTree"],
    ["mo:StableRBTree/StableRBTree", "packages/stable-rbtree/StableRBTree"],
    ["mo:xtended-collections@0/DynamicArray", "packages/xtended-collections/DynamicArray"],
  ])("the built-in %s", (url, builtin) => {
    expect(loadMotoko(`import M "${url}"`).main.checked?.imports[0].module.identity.builtin).toBe(builtin);
  });

  test("the bytes of a file", async () => {
    const code =
      'import Debug "mo:core/Debug"; import bytes "blob:file:data.bin"; Debug.print(debug_show bytes)';
    expect(await printedBy(code, { files: { "data.bin": Uint8Array.of(0, 255) } })).toEqual(['"\\00\\FF"']);
  });
});

test.each([
  ["mailto:a@example.com", "M0006", "relative path"],
  ["mo:core/../base/Nat", "M0006", undefined],
  ["ic:2vxsx-fae", "M0008", "2vxsx-fae.did"],
  ["./Ledgr", "M0009", '"./Ledger"'],
  ["Ledger.mo", "M0009", 'leave out the ending: "Ledger"'],
  ["mo:core/Aray", "M0009", '"mo:core/Array"'],
  ["mo:core/Buffer", "M0009", '"mo:base/Buffer"'],
  ["mo:cor/Array", "M0010", '"mo:core/Array"'],
  ["mo:constructor/X", "M0010", "mops install"],
  ["canister:bank", "M0011", "--actor-alias bank"],
])("importing %s is the one error %s", (url, code, hint) => {
  const errors = errorsOf(`\nimport M "${url}"; M.f(M.x)`, { files: { "Ledger.mo": "module {}" } });
  expect(errors).toMatchObject([{ code, start: { line: 2 }, hint: hint && expect.stringContaining(hint) }]);
});

test.each([
  ["Array.size([1])", 'import Array "mo:core/Array"'],
  ["Buffer.Buffer<Nat>(1)", 'import Buffer "mo:base/Buffer"'],
  ['import Debug "mo:core/Debug"; Debug.trap("")', "core has `Runtime.trap`"],
  ['import A "mo:base/Array"; A.filterMap', "base has `Array.mapFilter`"],
  ['import Text "mo:core/Text"; Text.hash("")', '"mo:base/Text" has `hash`'],
])("%s gets the hint %s", (code, hint) => {
  expect(errorsOf(code)).toMatchObject([{ hint: expect.stringContaining(hint) }]);
});

test("a cycle is reported at the import that closes it", () => {
  const files = { "a.mo": 'import B "b"; module {}', "b.mo": '\n\nimport A "a"; module {}' };
  expect(errorsOf('import A "a"', { files })).toMatchObject([
    { code: "M0003", file: "b.mo", start: { line: 3 } },
  ]);
});

test("an error in a file that is imported twice is reported once, before the importer's", () => {
  const files = { "a.mo": 'import C "c"; module {}', "c.mo": 'module { public let x : Nat = "" }' };
  const errors = errorsOf('import A "a"; import C "c"; let y : Text = 1', { files });
  expect(errors.map(({ file }) => file)).toEqual(["c.mo", "main.mo"]);
});

test("a canister alias gives the type of the actor in its file", () => {
  const options = {
    actorAliases: { bank: "bank.mo" },
    files: { "bank.mo": "persistent actor { public func balance() : async Nat { 1 } }" },
  };
  const client = (type: string) =>
    `import Bank "canister:bank"; persistent actor { public func f() : async ${type} { await Bank.balance() } }`;
  expect(errorsOf(client("Nat"), options)).toEqual([]);
  expect(errorsOf(client("Text"), options)).toHaveLength(1);
  const files = { ...options.files, "dfx.json": '{ "canisters": { "bank": { "main": "bank.mo" } } }' };
  expect(errorsOf(client("Nat"), { files })).toEqual([]);
});

test("an implicit package serves dot calls", async () => {
  const code = 'import Debug "mo:core/Debug"; let n : Nat = 5; Debug.print(n.toText())';
  expect(await printedBy(code, { implicitPackage: "core" })).toEqual(["5"]);
  expect(errorsOf(code)).toHaveLength(1);
});

test("programs share the modules that they import", () => {
  const [first, second] = ["1", "2"].map((value) =>
    loadMotoko(`import O "mo:upstream-core/Order"; ${value}`),
  );
  expect(first.main.dependencies[0]).toBe(second.main.dependencies[0]);
});

describe("warnings", () => {
  const partial = "module { public func f(n : Nat) { switch n { case 1 {} } } }";
  const severities = (code: string, options?: TestOptions) =>
    checkMotoko(code, options).flatMap(({ code, severity }) => (code === "M0145" ? severity : []));

  test("come from a project's files and not from packages", () => {
    const options = { packages: { p: "p" }, files: { "own.mo": partial, "p/lib.mo": partial } };
    expect(severities('import M "own"', options)).toEqual(["warning"]);
    expect(severities('import M "mo:p"', options)).toEqual([]);
  });

  test("have the level of their code, else that of all", () => {
    expect(severities(partial, { warnings: { all: "error" } })).toEqual(["error"]);
    expect(severities(partial, { warnings: { all: "error", M0145: "allow" } })).toEqual([]);
  });
});

describe("the edition", () => {
  const join = (argumentList: string) =>
    `import Debug "mo:core/Debug"; import Text "mo:core/Text"; Debug.print(Text.join(${argumentList}))`;
  const [current, older] = [join('["a", "b"].values(), "-"'), join('"-", ["a", "b"].values()')];

  test("is the newest that type-checks", async () => {
    expect(loadMotoko(current).inferredEdition).toBeUndefined();
    expect(loadMotoko(older).inferredEdition).toBe("core-1");
    expect(await printedBy(older)).toEqual(["a-b"]);
  });

  test("stays the current one when none type-checks", () => {
    const broken = `${current}; let n : Nat = ""`;
    expect(errorsOf(broken)).toEqual(errorsOf(broken, { edition: "current" }));
  });

  test("is not guessed once chosen, and a flag wins over mops.toml", () => {
    const files = { "mops.toml": '[dependencies]\ncore = "1.0.0"' };
    expect(errorsOf(older, { edition: "current" })).not.toEqual([]);
    expect(errorsOf(current, { files })).not.toEqual([]);
    expect(errorsOf(current, { files, edition: "current" })).toEqual([]);
  });
});

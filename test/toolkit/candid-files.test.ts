import { describe, expect, test } from "vitest";
import { readMocFlags } from "../../toolkit/project/moc-flags.js";
import { compileActor, deploy } from "../replica/support.js";
import { checkMotoko, printedBy, translateMotoko, type TestOptions } from "../support/motoko.js";
import { typeErrors } from "../support/typescript.js";

const LIBRARY = `
  // A library that lends books. /* Not a comment's start.
  type book_id = nat32; /* nested /* comment */ */
  type Shelf = opt record { book_id; Shelf };
  type Loan = record { "type" : text; due_ : int64; "late fee" : opt float64; 7 : bool; reserved };
  type Refusal = variant { lent; missing : null; banned : record { until : nat } };
  type lend = func (id : book_id, "for whom" : principal) -> (variant { ok : Loan; err : Refusal });
  service library : (owner : principal) -> {
    shelf : () -> (Shelf, nat) query;
    lend : lend;
    forget : (vec book_id) -> () oneway;
  }`;
const PRINCIPAL = "ryjl3-tyaaa-aaaaa-aaaba-cai";
const files = { "library.did": LIBRARY, [`interfaces/${PRINCIPAL}.did`]: LIBRARY };

const errorsOf = (code: string, options?: TestOptions) =>
  checkMotoko(code, options).filter(({ severity }) => severity === "error");
const withFlags = (flags: string): TestOptions => ({ files, ...readMocFlags(flags.split(" ")).options });
const client = (url: string) => `import Library "${url}";
  persistent actor {
    public func first() : async Library.book_id {
      Library.forget([1]);
      let (?(id, _), _) = await Library.shelf() else return 0;
      id
    }
  }`;
const standIn = { shelf: () => [[7, null], 1n], forget: () => undefined };

describe("the types of a Candid file", () => {
  test.each([
    ["nat8", "Nat8"],
    ["float64", "Float"],
    ["vec nat8", "[Nat8]"],
    ["blob", "Blob"],
    ["opt opt null", "??Null"],
    ["reserved", "Any"],
    ["empty", "None"],
    ["record {}", "{}"],
    ["record { text }", "{ _0_ : Text }"],
    ["record { text; int }", "(Text, Int)"],
    ["record { 0 : text; 0x1 : int }", "{ _0_ : Text; _1_ : Int }"],
    ["record { 5 : text; int }", "{ _5_ : Text; _6_ : Int }"],
    ['record { "query" : nat; a_ : nat; "é" : nat }', "{ query_ : Nat; a__ : Nat; _43654_ : Nat }"],
    ["variant { a; b : null; c : text }", "{ #a; #b; #c : Text }"],
    ["func (nat, text) -> (nat, text) query", "shared query (Nat, Text) -> async (Nat, Text)"],
    ["func () -> () composite_query", "shared composite query () -> async ()"],
    ["func (nat) -> () oneway", "shared Nat -> ()"],
    ["service { f : () -> (bool) }", "actor { f : shared () -> async Bool }"],
  ])("%s is %s", (candid, motoko) => {
    const code = `import File "idl:a.did"; func same(x : [var File.T]) : [var (${motoko})] = x`;
    expect(errorsOf(code, { files: { "a.did": `type T = ${candid}` } })).toEqual([]);
  });

  test("keep their field numbers in messages", async () => {
    const code = `import Prim "mo:⛔"; import File "idl:a.did";
      let value : File.T = { type_ = 1 };
      Prim.debugPrint(debug_show (to_candid (value) == to_candid ({ _1292432058_ = 1 })))`;
    expect(await printedBy(code, { files: { "a.did": 'type T = record { "type" : nat }' } })).toEqual([
      "true",
    ]);
  });

  test("are in PascalCase after an idl: import, unless two would then have one name", () => {
    const did = "type user_id = nat; type a_b = nat; type AB = text; type HTTP_get = int; service : {}";
    const code = `import { type UserId; type a_b; type AB; type HTTP_get; type Self } "idl:a.did";
      func f(x : (UserId, a_b, AB, HTTP_get, Self)) : (Nat, Nat, Text, Int, actor {}) = x`;
    expect(errorsOf(code, { files: { "a.did": did } })).toEqual([]);
  });
});

test.each([
  ["type A = record { a : nat", "1.26", "expected `;` or `}`, but found the end of the file"],
  ["type A = nat;\ntype B = C;", "2.10", "`C` is not defined"],
  ["type A = nat; type A = int", "1.20", "defined twice"],
  ["type A = B; type B = A", "1.6", "only names itself"],
  ["type A = record { a : nat; 97 : nat }", "1.28", "this name or its hash"],
  ["type A = record { 4294967296 : nat }", "1.19", "below 2^32"],
  ["type A = nat; service : { f : A }", "1.27", "must be a function"],
  ["type A = nat; service : A", "1.15", "not a service"],
  ['service : { "a b" : () -> () }', "1.13", "no Motoko name"],
  ['import "b.did";', "1.1", "cannot import"],
  ["type A = nat; ¤", "1.15", "¤"],
])("the fault in %j is reported with its place", (did, place, message) => {
  const errors = errorsOf('import A "idl:a.did"', { files: { "a.did": did } });
  expect(errors).toMatchObject([{ code: "T0030", message: expect.stringContaining(message) }]);
  expect(errors[0].message).toContain(`a.did:${place}-`);
});

test("a canister needs a file with a service", () => {
  const options = { files: { "a.did": "type A = nat" }, actorAliases: { a: "a.did" } };
  expect(errorsOf('import A "canister:a"', options)).toMatchObject([{ code: "M0004" }]);
});

test.each([
  ["canister:library", "--actor-alias library library.did", "canister:library"],
  ["canister:library", "--actor-env-alias library ID library.did", "canister:library"],
  ["canister:library", `--actor-id-alias library ${PRINCIPAL} library.did`, PRINCIPAL],
  ["canister:library", `--actor-alias library ${PRINCIPAL} --actor-idl interfaces`, PRINCIPAL],
  [`ic:${PRINCIPAL}`, "--actor-idl interfaces", PRINCIPAL],
])("%s with %s calls %s", async (url, flags, target) => {
  const { actor, replica } = await deploy(client(url), withFlags(flags));
  replica.register(target, standIn);
  expect(await actor.first()).toBe(7);
});

test("a Motoko actor answers a client that knows it through dfx.json's Candid file", async () => {
  const dfx = '{ "canisters": { "library": { "type": "custom", "candid": "library.did" } } }';
  const { actor, replica } = await deploy(client("canister:library"), {
    files: { ...files, "dfx.json": dfx },
  });
  const library = await compileActor(`persistent actor {
    public query func shelf() : async (?(Nat32, Null), Nat) { (?(9, null), 1) };
    public func forget(_ : [Nat32]) : () {}
  }`);
  await replica.install(library, { alias: "library" });
  expect(await actor.first()).toBe(9);
});

test("the aliases of a canister in mops.toml serve the project's other files", () => {
  const manifest = `[canisters.app]
    main = "app.mo"
    args = ["--actor-env-alias", "library", "ID", "library.did"]`;
  expect(errorsOf(client("canister:library"), { files: { ...files, "mops.toml": manifest } })).toEqual([]);
});

test("the management canister needs no file, and its status has every field of its type", async () => {
  const { actor } = await deploy(`import IC "ic:aaaaa-aa";
    persistent actor Self {
      public func status() : async IC.canister_status_result {
        await IC.canister_status({ canister_id = Prim.principalOfActor(Self) })
      }
    }`);
  expect(await actor.status()).toMatchObject({
    status: { tag: "running" },
    settings: { log_visibility: { tag: "controllers" } },
    query_stats: { num_calls_total: 0n },
  });
});

test("the translation declares the Candid types that it uses", async () => {
  const code = `import Types "idl:library.did"; ${client("canister:library").replace(
    "persistent actor {",
    `persistent actor {
      public func lend(at : Types.Self, id : Types.BookId, to : Principal) : async ?Types.Loan {
        switch (await at.lend(id, to)) { case (#ok loan) ?loan; case (#err _) null }
      };`,
  )}`;
  const translated = await translateMotoko(code, withFlags("--actor-alias library library.did"));
  expect(Object.keys(translated)).toEqual(["main.ts"]);
  const { "main.ts": indirect } = await translateMotoko(
    'import Principal "mo:core/Principal"; import Types "idl:library.did"; func f(_ : Types.Self) {}',
    { files },
  );
  expect(typeErrors({ ...translated, "indirect.ts": indirect })).toEqual([]);
});

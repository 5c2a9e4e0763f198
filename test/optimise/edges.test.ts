import { describe, expect, test } from "vitest";
import { importMotoko, printedBy, runMotoko, translateMotoko } from "../support/motoko.js";

const IMPORTS = ["Array", "Debug", "Int", "Nat", "Nat8", "Nat32", "Nat64", "VarArray"]
  .map((name) => `import ${name} "mo:core/${name}";`)
  .join("");
const EDGES = [0n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n];
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

const printed = (code: string) => printedBy(IMPORTS + code);
const trapOf = async (code: string) => (await runMotoko(IMPORTS + code)).trap?.message;
const translated = async (code: string) => Object.values(await translateMotoko(IMPORTS + code)).join("");
const around = (edge: bigint) => [-2n, -1n, 0n, 1n].map((offset) => edge + offset);

describe.each(EDGES)("around %s", (edge) => {
  const [first, , , last] = around(edge);

  test("a counter takes every value, and is a number only where all are safe", async () => {
    const code = `for (i in Int.range(${first}, ${last + 1n})) Debug.print(Int.toText(i));`;
    expect(await printed(code)).toEqual(around(edge).map(String));
    expect(await translated(code)).toContain(`let i = ${first}${last < SAFE ? "" : "n"};`);
  });

  test("a guarded variable counts its last step", async () => {
    const code = `var i : Int = ${edge - 5n}; while (i < ${edge - 1n}) i += 3; Debug.print(Int.toText(i));`;
    expect(await printed(code)).toEqual([String(edge + 1n)]);
  });

  test("a sum over counted rounds crosses it", async () => {
    const code = `var sum : Int = ${edge - 8n};
      for (_ in Nat.range(0, 3)) for (_ in Nat.rangeInclusive(1, 3)) sum += 1;
      Debug.print(Int.toText(sum));`;
    expect(await printed(code)).toEqual([String(edge + 1n)]);
  });

  test("a private function's parameter and result carry it", async () => {
    const code = `func down(n : Int, steps : Nat) : Int = if (steps == 0) n else -down(n - 1, steps - 1);
      Debug.print(Int.toText(down(${edge + 3n}, 2)));`;
    expect(await printed(code)).toEqual([String(edge + 1n)]);
  });

  test("conversions wrap and trap as on bigints", async () => {
    const loop = (value: string) => `for (i in Int.range(${first}, ${last + 1n})) Debug.print(${value});`;
    expect(await printed(loop("Nat32.toText(Nat32.fromIntWrap(i))"))).toEqual(
      around(edge).map((value) => String(BigInt.asUintN(32, value))),
    );
    expect(await trapOf(loop("Nat32.toText(Nat.toNat32(Int.abs(i)))"))).toBe(
      last < 2n ** 32n ? undefined : "losing precision",
    );
    expect(await trapOf(loop("Nat64.toText(Nat.toNat64(Int.abs(i)) + 1)"))).toBe(
      last < 2n ** 64n ? undefined : "arithmetic overflow",
    );
  });

  test("an index is checked whole", async () => {
    const code = `let cells = [var 1]; for (_ in cells.keys()) for (i in Nat.range(${edge + 1n}, ${edge + 2n}))`;
    expect(await trapOf(`${code} cells[i] := 2`)).toBe("Array index out of bounds");
    expect(await trapOf(`${code} ignore cells[i]`)).toBe("Array index out of bounds");
  });

  test("64-bit words keep their value and sign", async () => {
    const { unsigned, signed } = await importMotoko(`module {
      public func unsigned(x : Nat64) : Nat64 { var y = x; for (_ in [0].values()) y := (y ^ (y >> 1)) | 1; y };
      public func signed(x : Int64) : Int64 { var y = x; for (_ in [0].values()) y := (y ^ (y << 1)) >> 1; y };
    }`);
    for (const value of around(edge)) {
      const [x, y] = [BigInt.asUintN(64, value), BigInt.asIntN(64, value)];
      expect(unsigned(x)).toBe((x ^ (x >> 1n)) | 1n);
      expect(signed(y)).toBe((y ^ BigInt.asIntN(64, y << 1n)) >> 1n);
    }
  });
});

test("a product is a number only while it is exact", async () => {
  const code = (factor: number) =>
    `for (i in Nat.range(${factor}, ${factor + 1})) Debug.print(Nat.toText(i * i % 1_000));`;
  for (const factor of [94_906_265, 94_906_267])
    expect(await printed(code(factor))).toEqual([String(BigInt(factor) ** 2n % 1000n)]);
  expect(await translated(code(94_906_265))).toContain("smallMod(i * i, 1_000)");
});

test("no Int becomes -0", async () => {
  const values = ["i * -1", "-i", "(i - 1) / 2", "(i - 2) % 2"].map(
    (value) => `1.0 / Int.toFloat(${value}) > 0.0`,
  );
  expect(
    await printed(`for (i in Int.range(0, 1)) Debug.print(debug_show (${values.join(" and ")}))`),
  ).toEqual(["true"]);
});

test.each([
  ["i - 1 : Nat", "Natural subtraction underflow"],
  ["5 / i", "divide by zero"],
  ["5 % i", "remainder by zero"],
])("%s traps on numbers, at its own line", async (value, message) => {
  const code = `var last = 0;\nfor (i in Nat.range(0, 3))\n last := (${value});`;
  expect(await translated(code)).toContain("let i = 0;");
  const { trap } = await runMotoko(IMPORTS + code);
  expect(trap?.message).toBe(message);
  expect(trap?.rendered).toMatch(/main\.mo:3\./);
});

test("a guard says nothing once a closure may have changed the variable", async () => {
  const code = `var n = 0; func grow() { n := 2 ** 53 };
    for (_ in Nat.range(0, 1)) if (n < 10) { grow(); Debug.print(Nat.toText(n + 1)) }`;
  expect(await printed(code)).toEqual([String(2n ** 53n + 1n)]);
});

test("a finalizer's write outlives a break", async () => {
  const code = `var n = 0;
    for (_ in Nat.range(0, 1)) {
      label inside { try { await async {}; n := 1; break inside } finally { n := 2 ** 53 } };
      Debug.print(Nat.toText(n + 1));
    }`;
  expect(await printed(code)).toEqual([String(2n ** 53n + 1n)]);
});

test("whatever other code can see stays a bigint", async () => {
  const exports = await importMotoko(`${IMPORTS} module {
    public let size = 3;
    public func double(n : Nat) : Nat = n * 2;
    func triple(n : Nat) : Nat = n * 3;
    public func gather() : ([Nat], Nat -> Nat, { var count : Nat }) {
      let counter = object { public var count = 0 };
      let cells = VarArray.repeat<Nat>(0, size);
      for (i in Nat.range(0, size)) { cells[i] := double(i) + triple(i); counter.count := i };
      (VarArray.toArray(cells), triple, counter);
    };
  }`);
  const [cells, triple, counter] = exports.gather();
  expect([exports.size, exports.double(SAFE), triple(SAFE), counter.count]).toEqual([
    3n,
    SAFE * 2n,
    SAFE * 3n,
    2n,
  ]);
  expect(cells).toEqual([0n, 5n, 10n]);
});

test("a function that nothing calls, or no loop, keeps its checks and types", async () => {
  const code = await translated(`func unused(n : Nat) : Nat = unused(n - 1) + 1;
    func once(a : Nat, b : Nat) : Nat = a - b; ignore once(3, 2);`);
  expect(code).toContain("unused(nat(n - 1n))");
  expect(code).toContain("function once(a: bigint, b: bigint): bigint {\n  return nat(a - b);");
});

test("only the array whose keys a loop counts goes unchecked", async () => {
  const code = `let long = [1, 2]; let short = [1]; for (i in long.keys()) ignore long[i] + short[i];`;
  expect(await translated(code)).toContain("long[i] + at(short, i)");
  expect(await trapOf(code)).toBe("Array index out of bounds");
  expect(await trapOf(`var cells = [1, 2]; for (i in cells.keys()) { cells := [1]; ignore cells[i] }`)).toBe(
    "Array index out of bounds",
  );
});

test("the method put evaluates its value before it checks the index", async () => {
  const { output, trap } = await runMotoko(`${IMPORTS} let cells = [var ()];
    for (_ in cells.keys()) for (_ in cells.keys()) cells.put(1, Debug.print("first"));`);
  expect([output, trap?.message]).toEqual(["first\n", "Array index out of bounds"]);
});

test("a chain of conversions over a Blob's bytes makes no bigint", async () => {
  const code = `let bytes : Blob = "\\00\\80\\ff"; var sum : Nat32 = 0;
    for (_ in Nat.range(0, 2)) for (byte in bytes.values()) { if (byte == 0) continue; sum += Nat.toNat32(Nat8.toNat(byte)) };
    Debug.print(debug_show sum);`;
  expect(await printed(code)).toEqual(["766"]);
  expect(await translated(code)).toContain("nat32(sum + byte)");
});

test("a bare tag is shared in loops, and a record that looks like one is not", async () => {
  const { make } = await importMotoko(`${IMPORTS} module {
    public func make() : [({ #red }, { var tag : Text })] =
      Array.tabulate<({ #red }, { var tag : Text })>(2, func _ = (#red, { var tag = "red" }));
  }`);
  const [first, second] = make();
  expect(first[0]).toBe(second[0]);
  expect(first[1]).not.toBe(second[1]);
});

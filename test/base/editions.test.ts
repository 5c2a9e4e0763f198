import { describe, expect, test } from "vitest";
import { printedBy, runMotoko } from "../support/motoko.js";

function program(library: string, modules: string, expressions: readonly string[]): string {
  const imports = modules
    .split(" ")
    .map((path) => `import ${path.replace("/", "")} "mo:${library}/${path}";`);
  const prints = expressions.map((expression) => `Debug.print(debug_show (${expression}));`);
  return [`import Debug "mo:${library}/Debug";`, ...imports, ...prints].join("\n");
}

const CORE_1 = {
  'Text.join("-", ["a", "b"].values())': '"a-b"',
  "Float.format(#fix 1, 2.5)": '"2.5"',
  "do { let list = List.fromArray<Nat>([2, 3, 1]); List.sort(list, Nat.compare); List.toArray(list) }":
    "[1, 2, 3]",
  'do { var seen = ""; List.reverseForEachEntry<Text>(List.fromArray<Text>(["a", "b"]), func(i, x) { seen #= Nat.toText(i) # x }); seen }':
    '"1b0a"',
  "Iter.toArray(Iter.sort<Nat>([2, 1].values(), Nat.compare))": "[1, 2]",
};

describe("editions of core", () => {
  test("core 1 has its own order of arguments and its sort in place", async () => {
    const cases = { ...CORE_1, "List.get(List.singleton<Nat>(7), 1)": "null" };
    const code = program("core", "Text Float List Nat Iter", Object.keys(cases));
    expect(await printedBy(code, { edition: "core-1" })).toEqual(Object.values(cases));
  });

  test("the preview prints and traps as its source does", async () => {
    const ranges = [
      "5, 0, -2",
      "5, 2, -2",
      "5, 2, 0",
      "2, 5, 0",
      "2, 6, 2",
      "3, 3, -1",
      "2, 5, -1",
      "5, 2, 1",
    ];
    const expressions = [
      ...Object.keys(CORE_1),
      ...ranges.map((range) => `Iter.toArray(Iter.take(Nat.rangeByInclusive(${range}), 6))`),
      '(Int.fromText("-"), Int.fromText("+"), Int.fromText("-3"), Int.fromText(""))',
      "(Stack.contains(Stack.singleton<Nat>(1), 1, Nat.equal), Stack.contains(Stack.singleton<Nat>(1), 2, Nat.equal))",
      "(List.get(List.singleton<Nat>(7), 0), List.getOpt(List.singleton<Nat>(7), 1))",
      "List.get(List.fromArray<Nat>([1, 2, 3]), 3)",
    ];
    const run = (library: string) =>
      runMotoko(program(library, "Text Float List Nat Int Iter Stack", expressions), {
        edition: "core-preview",
      });
    const [ours, upstream] = [await run("core"), await run("upstream-preview")];
    expect(ours.output.trim().split("\n")).toHaveLength(expressions.length - 1);
    expect([ours.output, ours.trap?.message]).toEqual([upstream.output, upstream.trap?.message]);
  });
});

test("base also has the modules and functions of its preview", async () => {
  const cases = {
    "VarArray.indexOf<Nat>(2, VarArray.tabulate<Nat>(3, func i = i), Nat.equal)": "?2",
    "pureList.toText(pureList.fromArray<Nat>([1, 2]), Nat.toText)": '"[1, 2]"',
    "do { let stack = Stack.empty<Nat>(); Stack.push(stack, 1); (Stack.contains(stack, 1, Nat.equal), Stack.toPure(stack)) }":
      "(true, ?(1, null))",
    "do { let stack : Stack.Stack<Nat> = Stack.Stack<Nat>(); stack.push(1); (stack.pop(), stack.isEmpty()) }":
      "(?1, true)",
  };
  const code = program("base", "VarArray pure/List Stack Nat", Object.keys(cases));
  expect(await printedBy(code)).toEqual(Object.values(cases));
});

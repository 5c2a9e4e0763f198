import { expect, test } from "vitest";
import { typeErrors } from "../support/typescript.js";

const IMPORTS = `import type * as Types from "mo2ts/core/Types";
import type { Queue as RealTimeQueue } from "mo2ts/core/pure/RealTimeQueue";`;

const MUTABLE = [
  "Types.List<@>",
  "Types.Queue<@>",
  "Types.Stack<@>",
  "Types.PriorityQueue<@>",
  "Types.Set<@>",
  "Types.Map<@, undefined>",
];
const PURE = [
  "Types.Pure_List<@>",
  "Types.Pure_Queue<@>",
  "Types.Pure_Set<@>",
  "Types.Pure_Map<@, undefined>",
  "RealTimeQueue<@>",
];
const ALL = [...MUTABLE, ...PURE];

test("only pure collections are covariant, and no collection passes for another", () => {
  const narrow = (type: string) => type.replace("@", "bigint");
  const wide = (type: string) => type.replace("@", "bigint | null");
  const conversions = [
    ...ALL.map((type) => ({ from: narrow(type), to: wide(type), isAllowed: PURE.includes(type) })),
    ...ALL.flatMap((from) =>
      ALL.map((to) => ({ from: narrow(from), to: narrow(to), isAllowed: from === to })),
    ),
  ];
  const lines = conversions.map(
    ({ from, to }, index) => `export const convert${index} = (value: ${from}): ${to} => value;`,
  );
  const errors = typeErrors({ "main.ts": [IMPORTS, ...lines].join("\n") });
  const refusedLines = new Set(errors.map((error) => Number(error.split(":")[1])));
  const surprises = conversions.filter(({ isAllowed }, index) => isAllowed === refusedLines.has(index + 3));
  expect(surprises).toEqual([]);
});

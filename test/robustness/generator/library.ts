// The library's conversions and other functions from one scalar to another, as upstream declares them.
import { upstreamSources } from "../../support/upstream.js";
import { NUMBERS, SCALARS } from "./types.js";

export interface Conversion {
  readonly module: string;
  readonly name: string;
  readonly from: string;
  readonly to: string;
  readonly allowsDotCall: boolean;
}

const CORE = [...NUMBERS, "Char"];
const BASE = ["Nat8", "Nat32", "Nat64", "Int32", "Int"];

export const IMPORTS = [
  'import Prim "mo:⛔";',
  ...CORE.map((name) => `import ${name} "mo:core/${name}";`),
  ...BASE.map((name) => `import Base${name} "mo:base/${name}";`),
  'import BaseIter "mo:base/Iter";',
].join("\n");

const DECLARATION = /^ {2}public (?:func|let) (\w+)(?: : )?\(?(?:(\w+) : )?(\w+)\)? (?::|->) (\w+) [={]/gm;

function conversionsIn(module: string, source: string): Conversion[] {
  return [...source.matchAll(DECLARATION)]
    .map(([, name, parameter, from, to]) => ({ module, name, from, to, allowsDotCall: parameter === "self" }))
    .filter(({ name }) => /^(to|from|bitcount|abs|neg|floor|ceil|trunc|nearest|sqrt)/.test(name))
    .filter(({ from, to }) => SCALARS.includes(from) && SCALARS.includes(to));
}

const PRIMITIVES = [
  ["abs", "Int", "Nat"],
  ["natToNat32", "Nat", "Nat32"],
  ["nat32ToNat", "Nat32", "Nat"],
  ["nat8ToNat", "Nat8", "Nat"],
  ["intToNat32Wrap", "Int", "Nat32"],
  ["intToNat64Wrap", "Int", "Nat64"],
  ["nat64ToNat", "Nat64", "Nat"],
];

export const CONVERSIONS: readonly Conversion[] = [
  ...CORE.flatMap((name) => conversionsIn(name, upstreamSources("core")[`${name}.mo`])),
  ...BASE.flatMap((name) => conversionsIn(`Base${name}`, upstreamSources("base")[`${name}.mo`])),
  ...PRIMITIVES.map(([name, from, to]) => ({ module: "Prim", name, from, to, allowsDotCall: false })),
];

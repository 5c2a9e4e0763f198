import mo from "motoko";
import { expect, test } from "vitest";
import { printType } from "../../checker/print-type.js";
import { moduleTypeOf } from "../stdlib/signatures/modules.js";

function referenceErrors(code: string): string[] {
  mo.write("main.mo", `import Prim "mo:⛔"; ${code}`);
  return mo.check("main.mo").flatMap(({ severity, message }) => (severity === 1 ? [message] : []));
}

const { fields, types } = moduleTypeOf("mo:prim");

test("mo:⛔ has the members that the reference compiler's has", () => {
  const [message] = referenceErrors("let _ : Nat = Prim;");
  const outermost = (pattern: RegExp) => [...message.matchAll(pattern)].map(([, name]) => name).sort();
  expect([...fields.keys()].sort()).toEqual(outermost(/^ {4}(\w+) :/gm));
  expect([...types.keys()].sort()).toEqual(outermost(/^ {4}type (\w+)/gm));
});

test("the reference compiler accepts each member at our type", () => {
  const aliases = [...types.keys()].map((name) => `type ${name} = Prim.${name};`);
  const uses = [...fields]
    .filter(([name]) => name !== "Types")
    .map(([name, { type }]) => `let _ : ${printType(type)} = Prim.${name};`);
  expect(referenceErrors([...aliases, ...uses].join("\n"))).toEqual([]);
});

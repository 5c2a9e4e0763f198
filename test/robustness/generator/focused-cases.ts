// Cases that start from variables set up to provoke one kind of fault.
import type { Random } from "../random.js";
import type { Case } from "./batch.js";
import { expressionOf } from "./expressions.js";
import { declaring, scopeOf, type Scope, type Variable } from "./scope.js";
import { statementOf } from "./statements.js";
import { spell, valueOf, type Type } from "./types.js";

function bodyOf(scope: Scope, setUp: readonly string[], shown: readonly Variable[]): string {
  const statements = scope.random.several(2, 4, () => statementOf(scope));
  const result = `debug_show (${shown.map(({ name }) => name).join(", ")})`;
  return `do { ${[...setUp, ...statements, result].join("; ")} }`;
}

/** Operands that change the variables which their neighbours read, and even the arrays and records written to. */
export function evaluationOrderCase(random: Random): Case {
  const type = random.pick(["Nat", "Int", "Nat32", "Text", "Bool"]);
  const parameters = [type, type, "Nat"];
  const types: Record<string, Type> = {
    cell: type,
    cells: { kind: "mutable", parts: [type] },
    record: { kind: "record", parts: [type, type] },
    maybe: { kind: "option", parts: [type] },
    turn: "Nat",
  };
  const variables = Object.entries(types).map(([name, type]) => ({ name, type, isMutable: true }));
  const outer = scopeOf(random, parameters, 0);
  const declarations = variables.map(
    ({ name, type }) => `var ${name} : ${spell(type)} = ${expressionOf(outer, type)}`,
  );
  const stir = `func stir<T>(value : T) : T {
    turn += 1; say(debug_show turn); cells[turn % 2] := cell; record.b := cell;
    cell := [a, b, ${valueOf(random, type)} : ${type}][turn % 3];
    if (turn % 2 == 0) { cells := [var cell, a]; maybe := null } else { record := { a = cell; var b = b }; maybe := ?cell };
    value }`;
  const scope = { ...declaring(outer, ...variables), depth: 2, isStirred: true };
  const shown = [...variables, { name: "firstCells", type }, { name: "firstRecord", type }];
  const setUp = [...declarations, "let firstCells = cells", "let firstRecord = record", stir];
  return { parameters, body: bodyOf(scope, setUp, shown) };
}

/** Nat and Int variables whose first values have known bounds, which tempt a translation to use `number`. */
export function boundedCase(random: Random): Case {
  const parameters = ["Nat32", "Int32", "Nat8"];
  const starts = {
    Nat: ["Nat32.toNat(a)", "Nat8.toNat(c)", "0", "Nat32.toNat(a) * 2097152", valueOf(random, "Nat")],
    Int: ["Int32.toInt(b)", "Nat8.toNat(c) - 128", "Int32.toInt(b) * 4194304", valueOf(random, "Int")],
  };
  const variables = (["Nat", "Nat", "Int", "Nat"] as const).map((type, index) => ({
    name: `n${index}`,
    type,
    isMutable: index > 0,
  }));
  const setUp = variables.map(
    ({ name, type, isMutable }) =>
      `${isMutable ? "var" : "let"} ${name} : ${type} = ${random.pick(starts[type])}`,
  );
  const outer = scopeOf(random, parameters, 2 + random.below(2));
  const scope = { ...declaring(outer, ...variables), scalars: ["Nat", "Nat", "Int", "Nat32"] };
  return { parameters, body: bodyOf(scope, setUp, variables) };
}

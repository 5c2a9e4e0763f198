import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import { normalize } from "../expand.js";
import { isSubtype } from "../subtype.js";
import type { Constant } from "../tree.js";
import { primitives, type PrimitiveName, type Type } from "../types.js";
import type { Context } from "./context.js";
import { describeMismatch } from "./mismatch.js";

export interface SignedLiteral extends Span {
  readonly literal: Syntax.Literal;
  readonly sign?: "+" | "-";
}

export interface TypedConstant {
  readonly type: Type;
  readonly value: Constant;
  readonly raw: string | undefined;
}

const RANGES: Partial<Record<PrimitiveName, readonly [min: bigint, max: bigint]>> = Object.fromEntries(
  [8n, 16n, 32n, 64n].flatMap((bits) => [
    [`Nat${bits}`, [0n, 2n ** bits - 1n]],
    [`Int${bits}`, [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n]],
  ]),
);

const DEFAULT_TYPES = {
  null: "Null",
  bool: "Bool",
  nat: "Nat",
  float: "Float",
  char: "Char",
  text: "Text",
} as const;

export function defaultTypeOf({ literal, sign }: SignedLiteral): Type {
  return literal.kind === "nat" && sign ? primitives.Int : primitives[DEFAULT_TYPES[literal.kind]];
}

/** Reads a literal at the expected type if it can have that type, and otherwise at its own. */
export function elaborateLiteral(
  syntax: SignedLiteral,
  expected: Type | undefined,
  context: Context,
): TypedConstant {
  const raw = "raw" in syntax.literal ? syntax.literal.raw : undefined;
  const structure = expected && normalize(expected);
  if (expected && structure?.kind === "primitive") {
    const value = readAs(structure.name, syntax, context);
    if (value !== undefined) return { type: expected, value, raw };
  }
  const type = defaultTypeOf(syntax);
  const value = type.kind === "primitive" ? (readAs(type.name, syntax, context) ?? null) : null;
  if (!expected || isSubtype(type, expected)) return { type, value, raw };
  context.file.error(syntax, "M0050", "this literal has the wrong type", describeMismatch(type, expected));
  return { type: expected, value, raw };
}

function readAs(name: PrimitiveName, syntax: SignedLiteral, context: Context): Constant | undefined {
  const { literal } = syntax;
  switch (literal.kind) {
    case "null":
      return name === "Null" ? null : undefined;
    case "bool":
      return name === "Bool" ? literal.value : undefined;
    case "char":
      return name === "Char" ? literal.value : undefined;
    case "float":
      return readFloat(name, literal.value, syntax, context);
    case "nat":
      return (
        readInteger(name, literal.value, syntax, context) ??
        readFloat(name, Number(literal.value), syntax, context)
      );
    case "text":
      if (name === "Blob") return literal.bytes ?? new TextEncoder().encode(literal.value);
      if (name !== "Text") return undefined;
      if (literal.value === undefined) {
        const hint = "bytes that are not text need the type Blob";
        context.file.error(syntax, "M0049", "this text is not valid UTF-8", { hint });
      }
      return literal.value ?? "";
  }
}

function readInteger(
  name: PrimitiveName,
  magnitude: bigint,
  syntax: SignedLiteral,
  { file }: Context,
): Constant | undefined {
  if (!name.startsWith("Int") && (!name.startsWith("Nat") || syntax.sign)) return undefined;
  const value = syntax.sign === "-" ? -magnitude : magnitude;
  const range = RANGES[name];
  if (!range) return value;
  const [min, max] = range;
  if (value < min || value > max)
    file.error(syntax, "M0048", `this literal is outside ${name}'s range, ${min} to ${max}`);
  return name.endsWith("64") ? value : Number(value);
}

function readFloat(
  name: PrimitiveName,
  magnitude: number,
  syntax: SignedLiteral,
  { file }: Context,
): number | undefined {
  if (name !== "Float" && name !== "Float32") return undefined;
  const rounded = name === "Float32" ? Math.fround(magnitude) : magnitude;
  if (!Number.isFinite(rounded)) file.error(syntax, "M0048", `this literal is too large for ${name}`);
  return syntax.sign === "-" ? -rounded : rounded;
}

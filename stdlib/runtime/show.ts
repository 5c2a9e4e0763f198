import { formatFixed } from "./float-format.js";
import { unwrap } from "./option.js";
import type { Principal } from "./principal.js";
import { methodName } from "./reference.js";
import { resolveShape, type PrimitiveShapeName, type ResolvedShape, type Shape } from "./shape.js";
import { trap } from "./trap.js";
import { layoutOf, layoutShape } from "./tree-layout.js";
import type { Weak } from "./weak.js";

/** `debug_show` of a Nat of any width: `1_000`. */
export function showNat(value: bigint | number): string {
  const digits = value.toString();
  let end = digits.length % 3 || 3;
  let text = digits.slice(0, end);
  for (; end < digits.length; end += 3) text += `_${digits.slice(end, end + 3)}`;
  return text;
}

/** `debug_show` of an Int of any width: `-1`, `0`, `+1_000`. */
export function showInt(value: bigint | number): string {
  if (value < 0) return `-${showNat(-value)}`;
  return value > 0 ? `+${showNat(value)}` : "0";
}

let escapes: readonly string[] | undefined;

/** `debug_show` of a Blob: `"\00\FF"`. */
export function showBlob(blob: Uint8Array): string {
  escapes ??= Array.from(
    { length: 256 },
    (_, byte) => `\\${byte.toString(16).toUpperCase().padStart(2, "0")}`,
  );
  let text = '"';
  for (const byte of blob) text += escapes[byte];
  return `${text}"`;
}

function showPrimitive(value: unknown, name: PrimitiveShapeName): string {
  switch (name) {
    case "Nat":
    case "Nat8":
    case "Nat16":
    case "Nat32":
    case "Nat64":
      return showNat(value as bigint | number);
    case "Int":
    case "Int8":
    case "Int16":
    case "Int32":
    case "Int64":
      return showInt(value as bigint | number);
    case "Text":
      return `"${value as string}"`;
    case "Char":
      return `'${value as string}'`;
    case "Bool":
    case "Null":
      return String(value);
    case "Float":
    case "Float32":
      return formatFixed(value as number);
    case "Blob":
      return showBlob(value as Uint8Array);
    case "Principal":
      return (value as Principal).toText();
    default:
      trap(`debug_show is not defined for ${name}`);
  }
}

/** Whether the value prints with a leading `+`, `-`, `?` or `#`, which `?` sets off with parentheses. */
function startsWithSymbol(value: unknown, shape: Shape): boolean {
  const resolved = resolveShape(shape);
  if (resolved.kind !== "primitive")
    return resolved.kind === "variant" || (resolved.kind === "option" && value !== null);
  if (resolved.name.startsWith("Int")) return value !== 0 && value !== 0n;
  return resolved.name.startsWith("Float") && ((value as number) < 0 || Object.is(value, -0));
}

/**
 * What is left to print, last first. Each pair is a value and its shape, literal text and no shape, or a mutable
 * value and the set to take it out of, now that it is printed.
 */
type Pending = unknown[];

/** The mutable values that are being printed, by shape. Only through one of those can a value contain itself. */
type Open = Map<Shape, Set<unknown>>;

/** Motoko's `debug_show`. */
export function show(value: unknown, shape: Shape): string {
  return showWith(value, shape, undefined);
}

/**
 * `showOther` gives the text of the parts that `debug_show` is not defined for. This keeps its own stack, since a
 * list may be deeper than JavaScript's.
 */
export function showWith(
  value: unknown,
  shape: Shape,
  showOther: ((value: unknown, shape: ResolvedShape) => string | undefined) | undefined,
): string {
  const pending: Pending = [value, shape];
  let open: Open | undefined;
  let text = "";
  while (pending.length > 0) {
    const action = pending.pop() as Shape | Set<unknown> | undefined;
    const next = pending.pop();
    if (action === undefined) text += next as string;
    else if (action instanceof Set) action.delete(next);
    else {
      const resolved = resolveShape(action);
      if (isMutable(resolved)) enter(next, resolved, (open ??= new Map()), pending);
      text += showOther?.(next, resolved) ?? showOpening(next, resolved, pending);
    }
  }
  return text;
}

function isMutable(shape: ResolvedShape): boolean {
  if (shape.kind === "record") return shape.fields.some((field) => field.mutable);
  return shape.kind === "array" && shape.mutable;
}

/** Traps on a value that contains itself, as compiled Motoko does once its stack runs out. */
function enter(value: unknown, shape: Shape, open: Open, pending: Pending): void {
  const values = open.get(shape) ?? new Set();
  if (values.has(value)) trap("stack overflow: debug_show of a value that contains itself");
  open.set(shape, values.add(value));
  pending.push(value, values);
}

/** Returns the text that `value` starts with, and adds the rest to `pending`. */
function showOpening(value: unknown, shape: ResolvedShape, pending: Pending): string {
  switch (shape.kind) {
    case "primitive":
      return showPrimitive(value, shape.name);
    case "option": {
      if (value === null) return "null";
      const payload = unwrap(value);
      if (startsWithSymbol(payload, shape.payload))
        return `?${parenthesize(payload, shape.payload, pending)}`;
      pending.push(payload, shape.payload);
      return "?";
    }
    case "variant": {
      const { tag, value: payload } = value as { tag: string; value?: unknown };
      const payloadShape = resolveShape(shape.tags.get(tag) as Shape);
      if (payloadShape.kind !== "tuple") return `#${tag}${parenthesize(payload, payloadShape, pending)}`;
      if (payloadShape.items.length > 0) pending.push(payload, payloadShape);
      return `#${tag}`;
    }
    case "tuple":
      pending.push(")", undefined);
      for (let index = shape.items.length - 1; index >= 0; index--) {
        pending.push((value as unknown[])[index], shape.items[index]);
        if (index > 0) pending.push(", ", undefined);
      }
      return "(";
    case "record":
      pending.push("}", undefined);
      for (let index = shape.fields.length - 1; index >= 0; index--) {
        const field = shape.fields[index];
        const label = `${index > 0 ? "; " : ""}${methodName(field.name)} = `;
        pending.push((value as Record<string, unknown>)[field.name], field.shape, label, undefined);
      }
      return "{";
    case "array":
      return showArrayOpening(value as readonly unknown[], shape.element, shape.mutable, pending);
    case "weak":
      pending.push((value as Weak<unknown>).get(), { kind: "option", payload: shape.target });
      return "weak ";
    case "opaque":
      pending.push(layoutOf(value, shape), layoutShape(shape));
      return "";
    default:
      trap("debug_show is not defined for an actor or a function");
  }
}

function parenthesize(value: unknown, shape: Shape, pending: Pending): string {
  pending.push(")", undefined, value, shape);
  return "(";
}

function showArrayOpening(
  items: readonly unknown[],
  shape: Shape,
  mutable: boolean,
  pending: Pending,
): string {
  if (items.length === 0) return mutable ? "[var]" : "[]";
  const opening = mutable ? "[var " : "[";
  const element = resolveShape(shape);
  if (element.kind === "primitive" && element.name !== "Any") {
    return `${opening}${items.map((item) => showPrimitive(item, element.name)).join(", ")}]`;
  }
  pending.push("]", undefined);
  for (let index = items.length - 1; index > 0; index--) pending.push(items[index], element, ", ", undefined);
  pending.push(items[0], element);
  return opening;
}

import { compareBlob } from "./blob.js";
import { unwrap } from "./option.js";
import type { Principal } from "./principal.js";
import { principalOfActor, targetOf } from "./reference.js";
import { resolveShape, type PrimitiveShapeName, type Shape } from "./shape.js";
import { trap } from "./trap.js";
import { layoutOf, layoutShape } from "./tree-layout.js";

/** Comparisons nested deeper than this wait in a list, so that JavaScript's stack stays shallow. */
const MAX_DEPTH = 200;

/** Triples of left, right and shape. */
let postponed: unknown[] = [];

/** Motoko's `==`. It compares only what `shape` describes: a record may have more fields than its type. */
export function equal(left: unknown, right: unknown, shape: Shape): boolean {
  let isEqual = equalWithin(left, right, shape, 0);
  while (isEqual && postponed.length > 0) {
    const nextShape = postponed.pop() as Shape;
    isEqual = equalWithin(postponed.pop(), postponed.pop(), nextShape, 0);
  }
  if (postponed.length > 0) postponed = [];
  return isEqual;
}

function equalBlobs(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && compareBlob(left, right) === 0;
}

function equalPrincipals(left: Principal, right: Principal): boolean {
  return equalBlobs(left.toUint8Array(), right.toUint8Array());
}

function equalPrimitives(left: unknown, right: unknown, name: PrimitiveShapeName): boolean {
  if (left === right) return true;
  if (name === "Blob") return equalBlobs(left as Uint8Array, right as Uint8Array);
  return name === "Principal" ? equalPrincipals(left as Principal, right as Principal) : name === "Any";
}

function equalWithin(left: unknown, right: unknown, unresolved: Shape, depth: number): boolean {
  const shape = resolveShape(unresolved);
  if (shape.kind === "primitive") return equalPrimitives(left, right, shape.name);
  if (depth++ > MAX_DEPTH) {
    postponed.push(left, right, shape);
    return true;
  }
  switch (shape.kind) {
    case "option":
      if (left === null || right === null) return left === right;
      return equalWithin(unwrap(left), unwrap(right), shape.payload, depth);
    case "variant": {
      const [leftTagged, rightTagged] = [left, right] as { tag: string; value?: unknown }[];
      if (leftTagged.tag !== rightTagged.tag) return false;
      return equalWithin(leftTagged.value, rightTagged.value, shape.tags.get(leftTagged.tag) as Shape, depth);
    }
    case "tuple":
      for (let index = 0; index < shape.items.length; index++) {
        const item = shape.items[index];
        if (!equalWithin((left as unknown[])[index], (right as unknown[])[index], item, depth)) return false;
      }
      return true;
    case "record":
      for (const { name, shape: field } of shape.fields) {
        if (!equalWithin((left as Fields)[name], (right as Fields)[name], field, depth)) return false;
      }
      return true;
    case "array":
      return equalArrays(left as unknown[], right as unknown[], resolveShape(shape.element), depth);
    case "actor":
      return equalPrincipals(principalOfActor(left), principalOfActor(right));
    case "method": {
      const [leftTarget, rightTarget] = [targetOf(left), targetOf(right)];
      return (
        leftTarget.name === rightTarget.name && equalPrincipals(leftTarget.principal, rightTarget.principal)
      );
    }
    case "opaque":
      return equalWithin(layoutOf(left, shape), layoutOf(right, shape), layoutShape(shape), depth);
    case "weak":
      trap("== is not defined for a weak reference");
  }
}

type Fields = Readonly<Record<string, unknown>>;

function equalArrays(
  left: readonly unknown[],
  right: readonly unknown[],
  element: Shape,
  depth: number,
): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!equalWithin(left[index], right[index], element, depth)) return false;
  }
  return true;
}

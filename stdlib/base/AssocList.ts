import type { Equal } from "../internal/collections/callbacks.js";
import { some, unwrap, type Option } from "../runtime/option.js";
import * as List from "./List.js";

/** A list of keys with their values. */
export type AssocList<K, V> = List.List<readonly [K, V]>;

type Combine<V, W, X> = (left: Option<V>, right: Option<W>) => X;

/** The part of the list that starts at `key`. */
function seek<K, V>(map: AssocList<K, V>, key: K, equal: Equal<K>): AssocList<K, V> {
  let rest = map;
  while (rest !== null && !equal(key, rest[0][0])) rest = rest[1];
  return rest;
}

function without<K, V>(map: AssocList<K, V>, cell: NonNullable<AssocList<K, V>>): AssocList<K, V> {
  const before: (readonly [K, V])[] = [];
  for (let rest = map; rest !== cell && rest !== null; rest = rest[1]) before.push(rest[0]);
  return before.reduceRight<AssocList<K, V>>((tail, entry) => [entry, tail], cell[1]);
}

/** The value of the first entry with `key`, or null. */
export function find<K, V>(map: AssocList<K, V>, key: K, equal: Equal<K>): Option<V> {
  const cell = seek(map, key, equal);
  return cell === null ? null : some(cell[0][1]);
}

/** The list with `key` set to `value` and in front, or without it for null; and the value it had. */
export function replace<K, V>(
  map: AssocList<K, V>,
  key: K,
  equal: Equal<K>,
  value: Option<V>,
): readonly [AssocList<K, V>, Option<V>] {
  const cell = seek(map, key, equal);
  const others = cell === null ? map : without(map, cell);
  return [
    value === null ? others : [[key, unwrap<V>(value)], others],
    cell === null ? null : some(cell[0][1]),
  ];
}

/** The entries of `left` whose keys are not in `right`. */
export function diff<K, V, W>(
  left: AssocList<K, V>,
  right: AssocList<K, W>,
  equal: Equal<K>,
): AssocList<K, V> {
  return List.filter(left, ([key]) => seek(right, key, equal) === null);
}

/** The entries of both lists, with the values that `combine` gives. The keys are taken to differ. */
export function disjDisjoint<K, V, W, X>(
  left: AssocList<K, V>,
  right: AssocList<K, W>,
  combine: Combine<V, W, X>,
): AssocList<K, X> {
  return List.append(
    List.map(left, ([key, value]) => [key, combine(some(value), null)] as const),
    List.map(right, ([key, value]) => [key, combine(null, some(value))] as const),
  );
}

/** @deprecated `disjDisjoint` does the same. */
export const mapAppend: typeof disjDisjoint = disjDisjoint;

/** The keys of either list, with the values that `combine` gives; those only in `left` come first. */
export function disj<K, V, W, X>(
  left: AssocList<K, V>,
  right: AssocList<K, W>,
  equal: Equal<K>,
  combine: Combine<V, W, X>,
): AssocList<K, X> {
  const entries: (readonly [K, X])[] = [];
  List.iterate(left, ([key, value]) => {
    if (seek(right, key, equal) === null) entries.push([key, combine(some(value), null)]);
  });
  List.iterate(right, ([key, value]) => entries.push([key, combine(find(left, key, equal), some(value))]));
  return List.fromArray(entries);
}

/** The keys that are in both lists, with the values that `combine` gives. */
export function join<K, V, W, X>(
  left: AssocList<K, V>,
  right: AssocList<K, W>,
  equal: Equal<K>,
  combine: (left: V, right: W) => X,
): AssocList<K, X> {
  return List.mapFilter<readonly [K, V], readonly [K, X]>(left, ([key, value]) => {
    const cell = seek(right, key, equal);
    return cell === null ? null : [key, combine(value, cell[0][1])];
  });
}

/** Combines the entries from last to first. */
export function fold<K, V, X>(map: AssocList<K, V>, base: X, combine: (key: K, value: V, folded: X) => X): X {
  return List.foldRight(map, base, ([key, value], folded) => combine(key, value, folded));
}

// Motoko's nested modules of types are flattened: `Types.Pure.List` is `Pure_List`.
import type { Option } from "../runtime/option.js";
import type { Map as Map_Map } from "./Map.js";
import type { PriorityQueue as PriorityQueue_PriorityQueue } from "./PriorityQueue.js";
import type { Map as Pure_Map } from "./pure/Map.js";
import type { Set as Pure_Set } from "./pure/Set.js";
import type { Queue as Queue_Queue } from "./Queue.js";
import type { Set as Set_Set } from "./Set.js";
import type { Stack as Stack_Stack } from "./Stack.js";

export type { ErrorCode, MotokoError as Error } from "../runtime/error.js";
export type { Iter } from "../runtime/iter.js";
export type { Order } from "../runtime/order.js";
export type { Principal } from "../runtime/principal.js";
export type { Region } from "../runtime/region.js";
export type { Result } from "../runtime/result.js";
export type { List } from "./List.js";
export type { List as Pure_List } from "./pure/List.js";
export type { Queue as Pure_Queue } from "./pure/Queue.js";
export type { Map_Map, PriorityQueue_PriorityQueue, Pure_Map, Pure_Set, Queue_Queue, Set_Set, Stack_Stack };

export type Blob = Uint8Array;
export type Bool = boolean;
export type Char = string;
export type Float = number;
export type Int = bigint;
export type Int8 = number;
export type Int16 = number;
export type Int32 = number;
export type Int64 = bigint;
export type Nat = bigint;
export type Nat8 = number;
export type Nat16 = number;
export type Nat32 = number;
export type Nat64 = bigint;
export type Text = string;
export type Hash = number;
export type TimerId = bigint;

/** Nanoseconds since 1970. */
export type Time = bigint;

type Case<Tag extends string, Value> = { readonly tag: Tag; readonly value: Value };

/** What to look for in a text. */
export type Pattern =
  Case<"char", string> | Case<"text", string> | Case<"predicate", (char: string) => boolean>;

/** A length of time in one of six units. */
export type Duration =
  | Case<"days", bigint>
  | Case<"hours", bigint>
  | Case<"minutes", bigint>
  | Case<"seconds", bigint>
  | Case<"milliseconds", bigint>
  | Case<"nanoseconds", bigint>;

export type Map<K, V> = Map_Map<K, V>;
export type PriorityQueue<T> = PriorityQueue_PriorityQueue<T>;
export type Pure_Map_Map<K, V> = Pure_Map<K, V>;
export type Pure_Set_Set<T> = Pure_Set<T>;
export type Queue<T> = Queue_Queue<T>;
export type Set<T> = Set_Set<T>;
export type Stack<T> = Stack_Stack<T>;

// Motoko's collections are made of the types below. Programs may name them, but the built-in collections
// do not use them.

export type Queue_Node<T> = { readonly value: T; next: Queue_Node<T> | null; previous: Queue_Node<T> | null };

export type Set_Data<T> = { readonly elements: Option<T>[]; count: bigint };
export type Set_Leaf<T> = { readonly data: Set_Data<T> };
export type Set_Internal<T> = { readonly data: Set_Data<T>; readonly children: (Set_Node<T> | null)[] };
export type Set_Node<T> = Case<"leaf", Set_Leaf<T>> | Case<"internal", Set_Internal<T>>;

export type Map_Data<K, V> = { readonly kvs: (readonly [K, V] | null)[]; count: bigint };
export type Map_Leaf<K, V> = { readonly data: Map_Data<K, V> };
export type Map_Internal<K, V> = {
  readonly data: Map_Data<K, V>;
  readonly children: (Map_Node<K, V> | null)[];
};
export type Map_Node<K, V> = Case<"leaf", Map_Leaf<K, V>> | Case<"internal", Map_Internal<K, V>>;

export type Pure_Map_Tree<K, V> =
  | { readonly tag: "red"; readonly value: readonly [Pure_Map_Tree<K, V>, K, V, Pure_Map_Tree<K, V>] }
  | { readonly tag: "black"; readonly value: readonly [Pure_Map_Tree<K, V>, K, V, Pure_Map_Tree<K, V>] }
  | { readonly tag: "leaf" };

export type Pure_Set_Tree<T> =
  | { readonly tag: "red"; readonly value: readonly [Pure_Set_Tree<T>, T, Pure_Set_Tree<T>] }
  | { readonly tag: "black"; readonly value: readonly [Pure_Set_Tree<T>, T, Pure_Set_Tree<T>] }
  | { readonly tag: "leaf" };

// As values, the nested modules are empty.
export const Map = {};
export const PriorityQueue = {};
export const Pure = { Map: {}, Set: {} };
export const Queue = {};
export const Set = {};
export const Stack = {};

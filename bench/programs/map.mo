// core's Map, Set and Queue with Nat keys: a breadth-first search.
import Debug "mo:core/Debug";
import Map "mo:core/Map";
import Nat "mo:core/Nat";
import Queue "mo:core/Queue";
import Set "mo:core/Set";

let nodes = 120_011;
let distances = Map.singleton<Nat, Nat>(1, 0);
let frontier = Queue.singleton<(Nat, Nat)>((1, 0));
label search loop {
  let ?(node, distance) = frontier.popFront() else break search;
  for (neighbour in [(node * 5 + 3) % nodes, (node * 11 + 1) % nodes].values()) {
    if (not distances.containsKey(neighbour)) {
      distances.add(neighbour, distance + 1);
      frontier.pushBack((neighbour, distance + 1));
    };
  };
};
let remote = Set.empty<Nat>();
for ((node, distance) in distances.entries()) if (distance > 17) remote.add(node);
Debug.print(debug_show (distances.size(), remote.size(), remote.max()));

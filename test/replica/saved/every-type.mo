// The actor behind every-type.v1.state, which holds it after `fill`. Neither file may change.
import Iter "mo:core/Iter";
import List "mo:core/List";
import Map "mo:core/Map";
import Nat "mo:core/Nat";
import PriorityQueue "mo:core/PriorityQueue";
import Queue "mo:core/Queue";
import Set "mo:core/Set";
import Stack "mo:core/Stack";
import PureMap "mo:core/pure/Map";
import PureSet "mo:core/pure/Set";
import RealTimeQueue "mo:core/pure/RealTimeQueue";
import System "mo:⛔";

persistent actor Self {
  type Tree = { #leaf; #fork : (Tree, Text, Tree) };

  var integers : ?(Nat, Int, Nat8, Nat16, Nat32, Nat64, Int8, Int16, Int32, Int64) = null;
  var scalars : ?(Bool, Char, Text, Blob, Principal, Float, Float32, Null, ()) = null;
  var options : [???Nat] = [];
  var record : ?{ var count : Nat; then : Text; __proto__ : [var Int] } = null;
  var tree : Tree = #leaf;
  var peer : ?(actor { name : shared query () -> async Text }) = null;
  var callback : ?(shared query () -> async Text) = null;
  var link : ?(weak [Nat]) = null;
  var target : [Nat] = [];
  let region = System.regionNew();
  let list = List.empty<Nat>();
  let map = Map.empty<Nat, Text>();
  let set = Set.empty<Nat>();
  let queue = Queue.empty<Nat>();
  let stack = Stack.empty<Nat>();
  let heap = PriorityQueue.empty<Nat>();
  var pureMap = PureMap.empty<Nat, Text>();
  var pureSet = PureSet.empty<Nat>();
  var realTimeQueue = RealTimeQueue.empty<Nat>();

  public query func name() : async Text { "self" };

  public func fill() : async () {
    integers := ?(2 ** 100, -(2 ** 50), 255, 65_535, 0xffff_ffff, 0xffff_ffff_ffff_ffff, -128, -1, -0x8000_0000, -0x8000_0000_0000_0000);
    scalars := ?(true, '😀', "\u{feff}é", "\00\ff", System.principalOfActor(Self), -0.25, 1.5, null, ());
    options := [null, ?null, ??null, ???7];
    record := ?{ var count = 1; then = "t"; __proto__ = [var -1] };
    tree := #fork(#leaf, "root", #fork(#leaf, "right", #leaf));
    peer := ?Self;
    callback := ?name;
    target := [1, 2];
    link := ?System.allocWeakRef(target);
    ignore System.regionGrow(region, 3);
    System.regionStoreNat32(region, 131_070, 0x01020304);
    ignore System.stableMemoryGrow(1);
    System.stableMemoryStoreNat8(9, 42);
    for (n in [2, 3, 1].values()) {
      List.add(list, n);
      Map.add(map, Nat.compare, n, debug_show n);
      Set.add(set, Nat.compare, n);
      Queue.pushBack(queue, n);
      Stack.push(stack, n);
      PriorityQueue.push(heap, Nat.compare, n);
      pureMap := PureMap.add(pureMap, Nat.compare, n, debug_show n);
      pureSet := PureSet.add(pureSet, Nat.compare, n);
      realTimeQueue := RealTimeQueue.pushBack(realTimeQueue, n);
    };
  };

  public func read() : async Text {
    let (?other, ?call, ?weakTarget) = (peer, callback, link) else return "empty";
    debug_show integers # "\n" # debug_show scalars # "\n" # debug_show (options, record, tree) # "\n"
    # debug_show (await other.name(), await call(), System.weakGet(weakTarget)) # "\n"
    # debug_show (
      System.regionSize(region),
      System.regionLoadNat32(region, 131_070),
      System.regionId(System.regionNew()),
      System.stableMemoryLoadNat8(9),
    ) # "\n"
    # debug_show (List.toArray(list), Iter.toArray(Map.entries(map)), Iter.toArray(Set.values(set))) # "\n"
    # debug_show (Iter.toArray(Queue.values(queue)), Iter.toArray(Stack.values(stack)), PriorityQueue.peek(heap)) # "\n"
    # debug_show (
      Iter.toArray(PureMap.entries(pureMap)),
      Iter.toArray(PureSet.values(pureSet)),
      Iter.toArray(RealTimeQueue.values(realTimeQueue)),
    );
  };
};

// Mutable arrays indexed by Nat: an edit distance, and a Shell sort.
import Array "mo:core/Array";
import Debug "mo:core/Debug";
import Nat "mo:core/Nat";
import VarArray "mo:core/VarArray";

func editDistance(from : [Nat], to : [Nat]) : Nat {
  let row = VarArray.tabulate<Nat>(to.size() + 1, func column = column);
  for (i in from.keys()) {
    var diagonal = row[0];
    row[0] := i + 1;
    for (j in to.keys()) {
      let replaced = if (from[i] == to[j]) diagonal else diagonal + 1;
      diagonal := row[j + 1];
      row[j + 1] := Nat.min(replaced, Nat.min(row[j], diagonal) + 1);
    };
  };
  row[to.size()];
};

func shellSort(items : [var Nat]) {
  var gap = items.size() / 2;
  while (gap > 0) {
    var next = gap;
    while (next < items.size()) {
      let item = items[next];
      var hole = next;
      while (hole >= gap and items[hole - gap] > item) {
        items[hole] := items[hole - gap];
        hole -= gap;
      };
      items[hole] := item;
      next += 1;
    };
    gap /= 3;
  };
};

let items = VarArray.tabulate<Nat>(150_000, func i = i * 40_503 % 65_537);
shellSort(items);
let distance = editDistance(Array.tabulate<Nat>(2_500, func i = i * i % 7), Array.tabulate<Nat>(2_500, func i = i % 5));
Debug.print(debug_show (distance, items[75_000]));

// Higher-order functions on immutable arrays: the statistics of sensor readings.
import Array "mo:core/Array";
import Debug "mo:core/Debug";
import Int "mo:core/Int";
import Nat "mo:core/Nat";

let readings = Array.tabulate<Int>(400_000, func i = (i * 7_907 + i / 13) % 20_011 - 10_000);
let ordered = Array.sort(readings, Int.compare);
var energy = 0;
for (threshold in Nat.range(0, 12)) {
  let strong = Array.filter<Int>(readings, func reading = Int.abs(reading) > threshold * 500);
  let squares = Array.map<Int, Nat>(strong, func reading = Int.abs(reading * reading));
  energy += Array.foldLeft<Nat, Nat>(squares, 0, func(sum, square) = sum + square);
};
Debug.print(debug_show (ordered[ordered.size() / 2], energy));

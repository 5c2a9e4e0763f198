// The build translates this to learn which parts of the compiler a typical program needs.
import Array "mo:core/Array";
import Debug "mo:core/Debug";
import Map "mo:core/Map";
import Nat "mo:core/Nat";
import { type Result } "mo:core/Result";
import Text "mo:core/Text";

type Shape = { #point; #circle : Float; #box : { width : Nat; height : Nat } };
type Cell<T> = ?(T, Cell<T>);

/// A stack of anything.
class Stack<T>() {
  var top : Cell<T> = null;
  public func push(item : T) { top := ?(item, top) };
  public func pop() : ?T {
    let ?(item, rest) = top else return null;
    top := rest;
    ?item;
  };
};

module Shapes {
  public func area(shape : Shape) : Result<Nat, Text> {
    switch shape {
      case (#point) #ok 0;
      case (#box { width; height }) #ok(width * height);
      case (#circle radius) #err("round: " # debug_show (radius / 2.0));
    };
  };
};

let squares = Array.tabulate<Nat>(10, func i = i ** 2);
let names = Array.map(squares, Nat.toText);
let counts = Map.empty<Text, Nat>();
let bytes : [var Nat8] = [var 1, 2, 0xff];
let totals = { var sum = 0; unit = 'm' };

label search for (name in names.values()) {
  if (name.size() > 1 and not Text.isEmpty(name)) break search;
  counts.add(name, name.size());
};
var index = 0;
while (index < bytes.size()) {
  bytes[index] +%= 1 << 2;
  totals.sum += squares[index] % 7;
  index += 1;
};

let stack = Stack<(Int, Bool)>();
stack.push((-1, true));
assert (do ? { stack.pop()!.0 }) == ?-1;
Debug.print(if (totals.sum != 0) debug_show (Shapes.area(#point), squares) else "none");

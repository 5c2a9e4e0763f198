import Types "Types";

module {
  public type Int32 = prim "Int32";
  public let minValue : Int32;
  public let maxValue : Int32;
  public func toInt(self : Int32) : Int;
  /// @deprecated Use `Int.toInt32`.
  public func fromInt(x : Int) : Int32;
  public func fromIntWrap(x : Int) : Int32;
  public func toInt8(self : Int32) : Int8;
  /// @deprecated Use `Int8.toInt32`.
  public func fromInt8(x : Int8) : Int32;
  public func toInt16(self : Int32) : Int16;
  /// @deprecated Use `Int16.toInt32`.
  public func fromInt16(x : Int16) : Int32;
  public func toInt64(self : Int32) : Int64;
  /// @deprecated Use `Int64.toInt32`.
  public func fromInt64(x : Int64) : Int32;
  public func toNat32(self : Int32) : Nat32;
  public func fromNat32(x : Nat32) : Int32;
  public func toText(self : Int32) : Text;
  public func abs(x : Int32) : Int32;
  public func neg(x : Int32) : Int32;
  public func min(x : Int32, y : Int32) : Int32;
  public func max(x : Int32, y : Int32) : Int32;
  public func equal(x : Int32, y : Int32) : Bool;
  public func notEqual(x : Int32, y : Int32) : Bool;
  public func less(x : Int32, y : Int32) : Bool;
  public func lessOrEqual(x : Int32, y : Int32) : Bool;
  public func greater(x : Int32, y : Int32) : Bool;
  public func greaterOrEqual(x : Int32, y : Int32) : Bool;
  public func compare(x : Int32, y : Int32) : Types.Order;
  public func add(x : Int32, y : Int32) : Int32;
  public func sub(x : Int32, y : Int32) : Int32;
  public func mul(x : Int32, y : Int32) : Int32;
  public func div(x : Int32, y : Int32) : Int32;
  public func rem(x : Int32, y : Int32) : Int32;
  public func pow(x : Int32, y : Int32) : Int32;
  public func addWrap(x : Int32, y : Int32) : Int32;
  public func subWrap(x : Int32, y : Int32) : Int32;
  public func mulWrap(x : Int32, y : Int32) : Int32;
  public func powWrap(x : Int32, y : Int32) : Int32;
  public func bitnot(x : Int32) : Int32;
  public func bitand(x : Int32, y : Int32) : Int32;
  public func bitor(x : Int32, y : Int32) : Int32;
  public func bitxor(x : Int32, y : Int32) : Int32;
  public func bitshiftLeft(x : Int32, y : Int32) : Int32;
  public func bitshiftRight(x : Int32, y : Int32) : Int32;
  public func bitrotLeft(x : Int32, y : Int32) : Int32;
  public func bitrotRight(x : Int32, y : Int32) : Int32;
  public func bittest(x : Int32, p : Nat) : Bool;
  public func bitset(x : Int32, p : Nat) : Int32;
  public func bitclear(x : Int32, p : Nat) : Int32;
  public func bitflip(x : Int32, p : Nat) : Int32;
  public func bitcountNonZero(x : Int32) : Int32;
  public func bitcountLeadingZero(x : Int32) : Int32;
  public func bitcountTrailingZero(x : Int32) : Int32;
  public func explode(x : Int32) : (msb : Nat8, Nat8, Nat8, lsb : Nat8);
  public func range(fromInclusive : Int32, toExclusive : Int32) : Types.Iter<Int32>;
  public func rangeInclusive(from : Int32, to : Int32) : Types.Iter<Int32>;
  public func allValues() : Types.Iter<Int32>;
};

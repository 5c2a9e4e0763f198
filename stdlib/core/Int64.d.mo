import Types "Types";

module {
  public type Int64 = prim "Int64";
  public let minValue : Int64;
  public let maxValue : Int64;
  public func toInt(self : Int64) : Int;
  /// @deprecated Use `Int.toInt64`.
  public func fromInt(x : Int) : Int64;
  public func fromIntWrap(x : Int) : Int64;
  public func toInt8(self : Int64) : Int8;
  /// @deprecated Use `Int8.toInt64`.
  public func fromInt8(x : Int8) : Int64;
  public func toInt16(self : Int64) : Int16;
  /// @deprecated Use `Int16.toInt64`.
  public func fromInt16(x : Int16) : Int64;
  public func toInt32(self : Int64) : Int32;
  /// @deprecated Use `Int32.toInt64`.
  public func fromInt32(x : Int32) : Int64;
  public func toNat64(self : Int64) : Nat64;
  public func fromNat64(x : Nat64) : Int64;
  public func toText(self : Int64) : Text;
  public func abs(x : Int64) : Int64;
  public func neg(x : Int64) : Int64;
  public func min(x : Int64, y : Int64) : Int64;
  public func max(x : Int64, y : Int64) : Int64;
  public func equal(x : Int64, y : Int64) : Bool;
  public func notEqual(x : Int64, y : Int64) : Bool;
  public func less(x : Int64, y : Int64) : Bool;
  public func lessOrEqual(x : Int64, y : Int64) : Bool;
  public func greater(x : Int64, y : Int64) : Bool;
  public func greaterOrEqual(x : Int64, y : Int64) : Bool;
  public func compare(x : Int64, y : Int64) : Types.Order;
  public func add(x : Int64, y : Int64) : Int64;
  public func sub(x : Int64, y : Int64) : Int64;
  public func mul(x : Int64, y : Int64) : Int64;
  public func div(x : Int64, y : Int64) : Int64;
  public func rem(x : Int64, y : Int64) : Int64;
  public func pow(x : Int64, y : Int64) : Int64;
  public func addWrap(x : Int64, y : Int64) : Int64;
  public func subWrap(x : Int64, y : Int64) : Int64;
  public func mulWrap(x : Int64, y : Int64) : Int64;
  public func powWrap(x : Int64, y : Int64) : Int64;
  public func bitnot(x : Int64) : Int64;
  public func bitand(x : Int64, y : Int64) : Int64;
  public func bitor(x : Int64, y : Int64) : Int64;
  public func bitxor(x : Int64, y : Int64) : Int64;
  public func bitshiftLeft(x : Int64, y : Int64) : Int64;
  public func bitshiftRight(x : Int64, y : Int64) : Int64;
  public func bitrotLeft(x : Int64, y : Int64) : Int64;
  public func bitrotRight(x : Int64, y : Int64) : Int64;
  public func bittest(x : Int64, p : Nat) : Bool;
  public func bitset(x : Int64, p : Nat) : Int64;
  public func bitclear(x : Int64, p : Nat) : Int64;
  public func bitflip(x : Int64, p : Nat) : Int64;
  public func bitcountNonZero(x : Int64) : Int64;
  public func bitcountLeadingZero(x : Int64) : Int64;
  public func bitcountTrailingZero(x : Int64) : Int64;
  public func explode(x : Int64) : (msb : Nat8, Nat8, Nat8, Nat8, Nat8, Nat8, Nat8, lsb : Nat8);
  public func range(fromInclusive : Int64, toExclusive : Int64) : Types.Iter<Int64>;
  public func rangeInclusive(from : Int64, to : Int64) : Types.Iter<Int64>;
  public func allValues() : Types.Iter<Int64>;
};

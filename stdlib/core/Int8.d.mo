import Types "Types";

module {
  public type Int8 = prim "Int8";
  public let minValue : Int8;
  public let maxValue : Int8;
  public func toInt(self : Int8) : Int;
  /// @deprecated Use `Int.toInt8`.
  public func fromInt(x : Int) : Int8;
  public func fromIntWrap(x : Int) : Int8;
  public func toInt16(self : Int8) : Int16;
  /// @deprecated Use `Int16.toInt8`.
  public func fromInt16(x : Int16) : Int8;
  public func toInt32(self : Int8) : Int32;
  /// @deprecated Use `Int32.toInt8`.
  public func fromInt32(x : Int32) : Int8;
  public func toInt64(self : Int8) : Int64;
  /// @deprecated Use `Int64.toInt8`.
  public func fromInt64(x : Int64) : Int8;
  public func toNat8(self : Int8) : Nat8;
  public func fromNat8(x : Nat8) : Int8;
  public func toText(self : Int8) : Text;
  public func abs(x : Int8) : Int8;
  public func neg(x : Int8) : Int8;
  public func min(x : Int8, y : Int8) : Int8;
  public func max(x : Int8, y : Int8) : Int8;
  public func equal(x : Int8, y : Int8) : Bool;
  public func notEqual(x : Int8, y : Int8) : Bool;
  public func less(x : Int8, y : Int8) : Bool;
  public func lessOrEqual(x : Int8, y : Int8) : Bool;
  public func greater(x : Int8, y : Int8) : Bool;
  public func greaterOrEqual(x : Int8, y : Int8) : Bool;
  public func compare(x : Int8, y : Int8) : Types.Order;
  public func add(x : Int8, y : Int8) : Int8;
  public func sub(x : Int8, y : Int8) : Int8;
  public func mul(x : Int8, y : Int8) : Int8;
  public func div(x : Int8, y : Int8) : Int8;
  public func rem(x : Int8, y : Int8) : Int8;
  public func pow(x : Int8, y : Int8) : Int8;
  public func addWrap(x : Int8, y : Int8) : Int8;
  public func subWrap(x : Int8, y : Int8) : Int8;
  public func mulWrap(x : Int8, y : Int8) : Int8;
  public func powWrap(x : Int8, y : Int8) : Int8;
  public func bitnot(x : Int8) : Int8;
  public func bitand(x : Int8, y : Int8) : Int8;
  public func bitor(x : Int8, y : Int8) : Int8;
  public func bitxor(x : Int8, y : Int8) : Int8;
  public func bitshiftLeft(x : Int8, y : Int8) : Int8;
  public func bitshiftRight(x : Int8, y : Int8) : Int8;
  public func bitrotLeft(x : Int8, y : Int8) : Int8;
  public func bitrotRight(x : Int8, y : Int8) : Int8;
  public func bittest(x : Int8, p : Nat) : Bool;
  public func bitset(x : Int8, p : Nat) : Int8;
  public func bitclear(x : Int8, p : Nat) : Int8;
  public func bitflip(x : Int8, p : Nat) : Int8;
  public func bitcountNonZero(x : Int8) : Int8;
  public func bitcountLeadingZero(x : Int8) : Int8;
  public func bitcountTrailingZero(x : Int8) : Int8;
  public func range(fromInclusive : Int8, toExclusive : Int8) : Types.Iter<Int8>;
  public func rangeInclusive(from : Int8, to : Int8) : Types.Iter<Int8>;
  public func allValues() : Types.Iter<Int8>;
};

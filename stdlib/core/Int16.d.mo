import Types "Types";

module {
  public type Int16 = prim "Int16";
  public let minValue : Int16;
  public let maxValue : Int16;
  public func toInt(self : Int16) : Int;
  /// @deprecated Use `Int.toInt16`.
  public func fromInt(x : Int) : Int16;
  public func fromIntWrap(x : Int) : Int16;
  public func toInt8(self : Int16) : Int8;
  /// @deprecated Use `Int8.toInt16`.
  public func fromInt8(x : Int8) : Int16;
  public func toInt32(self : Int16) : Int32;
  /// @deprecated Use `Int32.toInt16`.
  public func fromInt32(x : Int32) : Int16;
  public func toInt64(self : Int16) : Int64;
  /// @deprecated Use `Int64.toInt16`.
  public func fromInt64(x : Int64) : Int16;
  public func toNat16(self : Int16) : Nat16;
  public func fromNat16(x : Nat16) : Int16;
  public func toText(self : Int16) : Text;
  public func abs(x : Int16) : Int16;
  public func neg(x : Int16) : Int16;
  public func min(x : Int16, y : Int16) : Int16;
  public func max(x : Int16, y : Int16) : Int16;
  public func equal(x : Int16, y : Int16) : Bool;
  public func notEqual(x : Int16, y : Int16) : Bool;
  public func less(x : Int16, y : Int16) : Bool;
  public func lessOrEqual(x : Int16, y : Int16) : Bool;
  public func greater(x : Int16, y : Int16) : Bool;
  public func greaterOrEqual(x : Int16, y : Int16) : Bool;
  public func compare(x : Int16, y : Int16) : Types.Order;
  public func add(x : Int16, y : Int16) : Int16;
  public func sub(x : Int16, y : Int16) : Int16;
  public func mul(x : Int16, y : Int16) : Int16;
  public func div(x : Int16, y : Int16) : Int16;
  public func rem(x : Int16, y : Int16) : Int16;
  public func pow(x : Int16, y : Int16) : Int16;
  public func addWrap(x : Int16, y : Int16) : Int16;
  public func subWrap(x : Int16, y : Int16) : Int16;
  public func mulWrap(x : Int16, y : Int16) : Int16;
  public func powWrap(x : Int16, y : Int16) : Int16;
  public func bitnot(x : Int16) : Int16;
  public func bitand(x : Int16, y : Int16) : Int16;
  public func bitor(x : Int16, y : Int16) : Int16;
  public func bitxor(x : Int16, y : Int16) : Int16;
  public func bitshiftLeft(x : Int16, y : Int16) : Int16;
  public func bitshiftRight(x : Int16, y : Int16) : Int16;
  public func bitrotLeft(x : Int16, y : Int16) : Int16;
  public func bitrotRight(x : Int16, y : Int16) : Int16;
  public func bittest(x : Int16, p : Nat) : Bool;
  public func bitset(x : Int16, p : Nat) : Int16;
  public func bitclear(x : Int16, p : Nat) : Int16;
  public func bitflip(x : Int16, p : Nat) : Int16;
  public func bitcountNonZero(x : Int16) : Int16;
  public func bitcountLeadingZero(x : Int16) : Int16;
  public func bitcountTrailingZero(x : Int16) : Int16;
  public func explode(x : Int16) : (msb : Nat8, lsb : Nat8);
  public func range(fromInclusive : Int16, toExclusive : Int16) : Types.Iter<Int16>;
  public func rangeInclusive(from : Int16, to : Int16) : Types.Iter<Int16>;
  public func allValues() : Types.Iter<Int16>;
};

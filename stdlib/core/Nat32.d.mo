import Types "Types";

module {
  public type Nat32 = prim "Nat32";
  public let maxValue : Nat32;
  public func toNat(self : Nat32) : Nat;
  /// @deprecated Use `Nat.toNat32`.
  public func fromNat(x : Nat) : Nat32;
  public func fromIntWrap(x : Int) : Nat32;
  public func toNat8(self : Nat32) : Nat8;
  /// @deprecated Use `Nat8.toNat32`.
  public func fromNat8(x : Nat8) : Nat32;
  public func toNat16(self : Nat32) : Nat16;
  /// @deprecated Use `Nat16.toNat32`.
  public func fromNat16(x : Nat16) : Nat32;
  public func toNat64(self : Nat32) : Nat64;
  /// @deprecated Use `Nat64.toNat32`.
  public func fromNat64(x : Nat64) : Nat32;
  public func toChar(self : Nat32) : Char;
  public func toText(self : Nat32) : Text;
  public func min(x : Nat32, y : Nat32) : Nat32;
  public func max(x : Nat32, y : Nat32) : Nat32;
  public func equal(x : Nat32, y : Nat32) : Bool;
  public func notEqual(x : Nat32, y : Nat32) : Bool;
  public func less(x : Nat32, y : Nat32) : Bool;
  public func lessOrEqual(x : Nat32, y : Nat32) : Bool;
  public func greater(x : Nat32, y : Nat32) : Bool;
  public func greaterOrEqual(x : Nat32, y : Nat32) : Bool;
  public func compare(x : Nat32, y : Nat32) : Types.Order;
  public func add(x : Nat32, y : Nat32) : Nat32;
  public func sub(x : Nat32, y : Nat32) : Nat32;
  public func mul(x : Nat32, y : Nat32) : Nat32;
  public func div(x : Nat32, y : Nat32) : Nat32;
  public func rem(x : Nat32, y : Nat32) : Nat32;
  public func pow(x : Nat32, y : Nat32) : Nat32;
  public func addWrap(x : Nat32, y : Nat32) : Nat32;
  public func subWrap(x : Nat32, y : Nat32) : Nat32;
  public func mulWrap(x : Nat32, y : Nat32) : Nat32;
  public func powWrap(x : Nat32, y : Nat32) : Nat32;
  public func bitnot(x : Nat32) : Nat32;
  public func bitand(x : Nat32, y : Nat32) : Nat32;
  public func bitor(x : Nat32, y : Nat32) : Nat32;
  public func bitxor(x : Nat32, y : Nat32) : Nat32;
  public func bitshiftLeft(x : Nat32, y : Nat32) : Nat32;
  public func bitshiftRight(x : Nat32, y : Nat32) : Nat32;
  public func bitrotLeft(x : Nat32, y : Nat32) : Nat32;
  public func bitrotRight(x : Nat32, y : Nat32) : Nat32;
  public func bittest(x : Nat32, p : Nat) : Bool;
  public func bitset(x : Nat32, p : Nat) : Nat32;
  public func bitclear(x : Nat32, p : Nat) : Nat32;
  public func bitflip(x : Nat32, p : Nat) : Nat32;
  public func bitcountNonZero(x : Nat32) : Nat32;
  public func bitcountLeadingZero(x : Nat32) : Nat32;
  public func bitcountTrailingZero(x : Nat32) : Nat32;
  public func explode(x : Nat32) : (msb : Nat8, Nat8, Nat8, lsb : Nat8);
  public func range(fromInclusive : Nat32, toExclusive : Nat32) : Types.Iter<Nat32>;
  public func rangeInclusive(from : Nat32, to : Nat32) : Types.Iter<Nat32>;
  public func allValues() : Types.Iter<Nat32>;
};

import Types "Types";

module {
  public type Nat64 = prim "Nat64";
  public let maxValue : Nat64;
  public func toNat(self : Nat64) : Nat;
  /// @deprecated Use `Nat.toNat64`.
  public func fromNat(x : Nat) : Nat64;
  public func fromIntWrap(x : Int) : Nat64;
  public func toNat8(self : Nat64) : Nat8;
  /// @deprecated Use `Nat8.toNat64`.
  public func fromNat8(x : Nat8) : Nat64;
  public func toNat16(self : Nat64) : Nat16;
  /// @deprecated Use `Nat16.toNat64`.
  public func fromNat16(x : Nat16) : Nat64;
  public func toNat32(self : Nat64) : Nat32;
  /// @deprecated Use `Nat32.toNat64`.
  public func fromNat32(x : Nat32) : Nat64;
  public func toText(self : Nat64) : Text;
  public func min(x : Nat64, y : Nat64) : Nat64;
  public func max(x : Nat64, y : Nat64) : Nat64;
  public func equal(x : Nat64, y : Nat64) : Bool;
  public func notEqual(x : Nat64, y : Nat64) : Bool;
  public func less(x : Nat64, y : Nat64) : Bool;
  public func lessOrEqual(x : Nat64, y : Nat64) : Bool;
  public func greater(x : Nat64, y : Nat64) : Bool;
  public func greaterOrEqual(x : Nat64, y : Nat64) : Bool;
  public func compare(x : Nat64, y : Nat64) : Types.Order;
  public func add(x : Nat64, y : Nat64) : Nat64;
  public func sub(x : Nat64, y : Nat64) : Nat64;
  public func mul(x : Nat64, y : Nat64) : Nat64;
  public func div(x : Nat64, y : Nat64) : Nat64;
  public func rem(x : Nat64, y : Nat64) : Nat64;
  public func pow(x : Nat64, y : Nat64) : Nat64;
  public func addWrap(x : Nat64, y : Nat64) : Nat64;
  public func subWrap(x : Nat64, y : Nat64) : Nat64;
  public func mulWrap(x : Nat64, y : Nat64) : Nat64;
  public func powWrap(x : Nat64, y : Nat64) : Nat64;
  public func bitnot(x : Nat64) : Nat64;
  public func bitand(x : Nat64, y : Nat64) : Nat64;
  public func bitor(x : Nat64, y : Nat64) : Nat64;
  public func bitxor(x : Nat64, y : Nat64) : Nat64;
  public func bitshiftLeft(x : Nat64, y : Nat64) : Nat64;
  public func bitshiftRight(x : Nat64, y : Nat64) : Nat64;
  public func bitrotLeft(x : Nat64, y : Nat64) : Nat64;
  public func bitrotRight(x : Nat64, y : Nat64) : Nat64;
  public func bittest(x : Nat64, p : Nat) : Bool;
  public func bitset(x : Nat64, p : Nat) : Nat64;
  public func bitclear(x : Nat64, p : Nat) : Nat64;
  public func bitflip(x : Nat64, p : Nat) : Nat64;
  public func bitcountNonZero(x : Nat64) : Nat64;
  public func bitcountLeadingZero(x : Nat64) : Nat64;
  public func bitcountTrailingZero(x : Nat64) : Nat64;
  public func explode(x : Nat64) : (msb : Nat8, Nat8, Nat8, Nat8, Nat8, Nat8, Nat8, lsb : Nat8);
  public func range(fromInclusive : Nat64, toExclusive : Nat64) : Types.Iter<Nat64>;
  public func rangeInclusive(from : Nat64, to : Nat64) : Types.Iter<Nat64>;
  public func allValues() : Types.Iter<Nat64>;
};

import Types "Types";

module {
  public type Nat16 = prim "Nat16";
  public let maxValue : Nat16;
  public func toNat(self : Nat16) : Nat;
  /// @deprecated Use `Nat.toNat16`.
  public func fromNat(x : Nat) : Nat16;
  public func fromIntWrap(x : Int) : Nat16;
  public func toNat8(self : Nat16) : Nat8;
  /// @deprecated Use `Nat8.toNat16`.
  public func fromNat8(x : Nat8) : Nat16;
  public func toNat32(self : Nat16) : Nat32;
  /// @deprecated Use `Nat32.toNat16`.
  public func fromNat32(x : Nat32) : Nat16;
  public func toNat64(self : Nat16) : Nat64;
  /// @deprecated Use `Nat64.toNat16`.
  public func fromNat64(x : Nat64) : Nat16;
  public func toText(self : Nat16) : Text;
  public func min(x : Nat16, y : Nat16) : Nat16;
  public func max(x : Nat16, y : Nat16) : Nat16;
  public func equal(x : Nat16, y : Nat16) : Bool;
  public func notEqual(x : Nat16, y : Nat16) : Bool;
  public func less(x : Nat16, y : Nat16) : Bool;
  public func lessOrEqual(x : Nat16, y : Nat16) : Bool;
  public func greater(x : Nat16, y : Nat16) : Bool;
  public func greaterOrEqual(x : Nat16, y : Nat16) : Bool;
  public func compare(x : Nat16, y : Nat16) : Types.Order;
  public func add(x : Nat16, y : Nat16) : Nat16;
  public func sub(x : Nat16, y : Nat16) : Nat16;
  public func mul(x : Nat16, y : Nat16) : Nat16;
  public func div(x : Nat16, y : Nat16) : Nat16;
  public func rem(x : Nat16, y : Nat16) : Nat16;
  public func pow(x : Nat16, y : Nat16) : Nat16;
  public func addWrap(x : Nat16, y : Nat16) : Nat16;
  public func subWrap(x : Nat16, y : Nat16) : Nat16;
  public func mulWrap(x : Nat16, y : Nat16) : Nat16;
  public func powWrap(x : Nat16, y : Nat16) : Nat16;
  public func bitnot(x : Nat16) : Nat16;
  public func bitand(x : Nat16, y : Nat16) : Nat16;
  public func bitor(x : Nat16, y : Nat16) : Nat16;
  public func bitxor(x : Nat16, y : Nat16) : Nat16;
  public func bitshiftLeft(x : Nat16, y : Nat16) : Nat16;
  public func bitshiftRight(x : Nat16, y : Nat16) : Nat16;
  public func bitrotLeft(x : Nat16, y : Nat16) : Nat16;
  public func bitrotRight(x : Nat16, y : Nat16) : Nat16;
  public func bittest(x : Nat16, p : Nat) : Bool;
  public func bitset(x : Nat16, p : Nat) : Nat16;
  public func bitclear(x : Nat16, p : Nat) : Nat16;
  public func bitflip(x : Nat16, p : Nat) : Nat16;
  public func bitcountNonZero(x : Nat16) : Nat16;
  public func bitcountLeadingZero(x : Nat16) : Nat16;
  public func bitcountTrailingZero(x : Nat16) : Nat16;
  public func explode(x : Nat16) : (msb : Nat8, lsb : Nat8);
  public func range(fromInclusive : Nat16, toExclusive : Nat16) : Types.Iter<Nat16>;
  public func rangeInclusive(from : Nat16, to : Nat16) : Types.Iter<Nat16>;
  public func allValues() : Types.Iter<Nat16>;
};

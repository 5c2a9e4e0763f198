import Types "Types";

module {
  public type Nat = prim "Nat";
  public func toText(self : Nat) : Text;
  public func fromText(text : Text) : ?Nat;
  public func toNat(self : Text) : ?Nat;
  /// @deprecated Use `Int.toNat`.
  public func fromInt(int : Int) : Nat;
  public func toFloat(self : Nat) : Float;
  public func toInt(self : Nat) : Int;
  public func toNat8(self : Nat) : Nat8;
  public func toNat16(self : Nat) : Nat16;
  public func toNat32(self : Nat) : Nat32;
  public func toNat64(self : Nat) : Nat64;
  /// @deprecated Use `Nat8.toNat`.
  public func fromNat8(x : Nat8) : Nat;
  /// @deprecated Use `Nat16.toNat`.
  public func fromNat16(x : Nat16) : Nat;
  /// @deprecated Use `Nat32.toNat`.
  public func fromNat32(x : Nat32) : Nat;
  /// @deprecated Use `Nat64.toNat`.
  public func fromNat64(x : Nat64) : Nat;
  public func min(x : Nat, y : Nat) : Nat;
  public func max(x : Nat, y : Nat) : Nat;
  public func equal(x : Nat, y : Nat) : Bool;
  public func notEqual(x : Nat, y : Nat) : Bool;
  public func less(x : Nat, y : Nat) : Bool;
  public func lessOrEqual(x : Nat, y : Nat) : Bool;
  public func greater(x : Nat, y : Nat) : Bool;
  public func greaterOrEqual(x : Nat, y : Nat) : Bool;
  public func compare(x : Nat, y : Nat) : Types.Order;
  public func add(x : Nat, y : Nat) : Nat;
  public func sub(x : Nat, y : Nat) : Nat;
  public func mul(x : Nat, y : Nat) : Nat;
  public func div(x : Nat, y : Nat) : Nat;
  public func rem(x : Nat, y : Nat) : Nat;
  public func pow(x : Nat, y : Nat) : Nat;
  public func bitshiftLeft(x : Nat, y : Nat32) : Nat;
  public func bitshiftRight(x : Nat, y : Nat32) : Nat;
  public func range(fromInclusive : Nat, toExclusive : Nat) : Types.Iter<Nat>;
  public func rangeBy(fromInclusive : Nat, toExclusive : Nat, step : Int) : Types.Iter<Nat>;
  public func rangeInclusive(from : Nat, to : Nat) : Types.Iter<Nat>;
  public func rangeByInclusive(from : Nat, to : Nat, step : Int) : Types.Iter<Nat>;
  public func allValues() : Types.Iter<Nat>;
};

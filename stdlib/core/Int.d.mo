import Types "Types";

module {
  public type Int = prim "Int";
  public func abs(x : Int) : Nat;
  public func toText(self : Int) : Text;
  public func fromText(text : Text) : ?Int;
  public func toInt(self : Text) : ?Int;
  public func toNat(self : Int) : Nat;
  /// @deprecated Use `Nat.toInt`.
  public func fromNat(nat : Nat) : Int;
  public func toFloat(self : Int) : Float;
  public func toInt8(self : Int) : Int8;
  public func toInt16(self : Int) : Int16;
  public func toInt32(self : Int) : Int32;
  public func toInt64(self : Int) : Int64;
  /// @deprecated Use `Int8.toInt`.
  public func fromInt8(x : Int8) : Int;
  /// @deprecated Use `Int16.toInt`.
  public func fromInt16(x : Int16) : Int;
  /// @deprecated Use `Int32.toInt`.
  public func fromInt32(x : Int32) : Int;
  /// @deprecated Use `Int64.toInt`.
  public func fromInt64(x : Int64) : Int;
  public func min(x : Int, y : Int) : Int;
  public func max(x : Int, y : Int) : Int;
  public func equal(x : Int, y : Int) : Bool;
  public func notEqual(x : Int, y : Int) : Bool;
  public func less(x : Int, y : Int) : Bool;
  public func lessOrEqual(x : Int, y : Int) : Bool;
  public func greater(x : Int, y : Int) : Bool;
  public func greaterOrEqual(x : Int, y : Int) : Bool;
  public func compare(x : Int, y : Int) : Types.Order;
  public func neg(x : Int) : Int;
  public func add(x : Int, y : Int) : Int;
  public func sub(x : Int, y : Int) : Int;
  public func mul(x : Int, y : Int) : Int;
  public func div(x : Int, y : Int) : Int;
  public func rem(x : Int, y : Int) : Int;
  public func pow(x : Int, y : Int) : Int;
  public func range(fromInclusive : Int, toExclusive : Int) : Types.Iter<Int>;
  public func rangeBy(fromInclusive : Int, toExclusive : Int, step : Int) : Types.Iter<Int>;
  public func rangeInclusive(from : Int, to : Int) : Types.Iter<Int>;
  public func rangeByInclusive(from : Int, to : Int, step : Int) : Types.Iter<Int>;
};

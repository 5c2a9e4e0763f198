import Types "Types";

module {
  public type Blob = prim "Blob";
  public func empty() : Blob;
  public func isEmpty(self : Blob) : Bool;
  public func size(self : Blob) : Nat;
  public func get(self : Blob, index : Nat) : ?Nat8;
  public func at(self : Blob, index : Nat) : Nat8;
  /// @deprecated Use `Array.toBlob`.
  public func fromArray(bytes : [Nat8]) : Blob;
  /// @deprecated Use `VarArray.toBlob`.
  public func fromVarArray(bytes : [var Nat8]) : Blob;
  public func toArray(self : Blob) : [Nat8];
  public func toVarArray(self : Blob) : [var Nat8];
  public func hash(self : Blob) : Types.Hash;
  public func equal(self : Blob, other : Blob) : Bool;
  public func notEqual(self : Blob, other : Blob) : Bool;
  public func less(self : Blob, other : Blob) : Bool;
  public func lessOrEqual(self : Blob, other : Blob) : Bool;
  public func greater(self : Blob, other : Blob) : Bool;
  public func greaterOrEqual(self : Blob, other : Blob) : Bool;
  public func compare(self : Blob, other : Blob) : Types.Order;
};

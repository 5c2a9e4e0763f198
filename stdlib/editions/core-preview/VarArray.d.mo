import Current "../core-1/VarArray";

module {
  include Current();
  public func indexOf<T>(element : T, array : [var T], equal : (T, T) -> Bool) : ?Nat;
  public func nextIndexOf<T>(element : T, array : [var T], fromInclusive : Nat, equal : (T, T) -> Bool) : ?Nat;
  public func lastIndexOf<T>(element : T, array : [var T], equal : (T, T) -> Bool) : ?Nat;
  public func prevIndexOf<T>(element : T, array : [var T], fromExclusive : Nat, equal : (T, T) -> Bool) : ?Nat;
  public func sliceToArray<T>(array : [var T], fromInclusive : Int, toExclusive : Int) : [T];
};

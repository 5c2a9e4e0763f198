import Current "../core-1/Array";

module {
  include Current();
  public func indexOf<T>(element : T, array : [T], equal : (T, T) -> Bool) : ?Nat;
  public func nextIndexOf<T>(element : T, array : [T], fromInclusive : Nat, equal : (T, T) -> Bool) : ?Nat;
  public func lastIndexOf<T>(element : T, array : [T], equal : (T, T) -> Bool) : ?Nat;
  public func prevIndexOf<T>(element : T, array : [T], fromExclusive : Nat, equal : (T, T) -> Bool) : ?Nat;
  public func sliceToArray<T>(array : [T], fromInclusive : Int, toExclusive : Int) : [T];
};

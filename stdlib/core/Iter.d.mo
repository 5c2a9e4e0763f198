import Types "Types";

module {
  public type Iter<T> = Types.Iter<T>;
  public func empty<T>() : Types.Iter<T>;
  public func singleton<T>(value : T) : Types.Iter<T>;
  public func infinite<T>(item : T) : Types.Iter<T>;
  public func repeat<T>(item : T, count : Nat) : Types.Iter<T>;
  /// @deprecated `Array.values` does the same.
  public func fromArray<T>(array : [T]) : Types.Iter<T>;
  /// @deprecated `VarArray.values` does the same.
  public func fromVarArray<T>(array : [var T]) : Types.Iter<T>;
  public func unfold<T, S>(initial : S, step : S -> ?(T, S)) : Types.Iter<T>;
  public func enumerate<T>(self : Types.Iter<T>) : Types.Iter<(Nat, T)>;
  public func step<T>(self : Types.Iter<T>, n : Nat) : Types.Iter<T>;
  public func map<T, R>(self : Types.Iter<T>, f : T -> R) : Types.Iter<R>;
  public func filter<T>(self : Types.Iter<T>, f : T -> Bool) : Types.Iter<T>;
  public func filterMap<T, R>(self : Types.Iter<T>, f : T -> ?R) : Types.Iter<R>;
  public func flatten<T>(self : Types.Iter<Types.Iter<T>>) : Types.Iter<T>;
  public func flatMap<T, R>(self : Types.Iter<T>, f : T -> Types.Iter<R>) : Types.Iter<R>;
  public func concat<T>(self : Types.Iter<T>, other : Types.Iter<T>) : Types.Iter<T>;
  public func take<T>(self : Types.Iter<T>, n : Nat) : Types.Iter<T>;
  public func takeWhile<T>(self : Types.Iter<T>, f : T -> Bool) : Types.Iter<T>;
  public func drop<T>(self : Types.Iter<T>, n : Nat) : Types.Iter<T>;
  public func dropWhile<T>(self : Types.Iter<T>, f : T -> Bool) : Types.Iter<T>;
  public func zip<A, B>(self : Types.Iter<A>, other : Types.Iter<B>) : Types.Iter<(A, B)>;
  public func zip3<A, B, C>(self : Types.Iter<A>, other1 : Types.Iter<B>, other2 : Types.Iter<C>) : Types.Iter<(A, B, C)>;
  public func zipWith<A, B, R>(self : Types.Iter<A>, other : Types.Iter<B>, f : (A, B) -> R) : Types.Iter<R>;
  public func zipWith3<A, B, C, R>(self : Types.Iter<A>, other1 : Types.Iter<B>, other2 : Types.Iter<C>, f : (A, B, C) -> R) : Types.Iter<R>;
  public func scanLeft<T, R>(self : Types.Iter<T>, initial : R, combine : (R, T) -> R) : Types.Iter<R>;
  public func scanRight<T, R>(self : Types.Iter<T>, initial : R, combine : (T, R) -> R) : Types.Iter<R>;
  public func sort<T>(self : Types.Iter<T>, compare : (implicit : (T, T) -> Types.Order)) : Types.Iter<T>;
  public func reverse<T>(self : Types.Iter<T>) : Types.Iter<T>;
  public func forEach<T>(self : Types.Iter<T>, f : T -> ());
  public func size<T>(self : Types.Iter<T>) : Nat;
  public func all<T>(self : Types.Iter<T>, f : T -> Bool) : Bool;
  public func any<T>(self : Types.Iter<T>, f : T -> Bool) : Bool;
  public func find<T>(self : Types.Iter<T>, f : T -> Bool) : ?T;
  public func findIndex<T>(self : Types.Iter<T>, predicate : T -> Bool) : ?Nat;
  public func contains<T>(self : Types.Iter<T>, equal : (implicit : (T, T) -> Bool), value : T) : Bool;
  public func foldLeft<T, R>(self : Types.Iter<T>, initial : R, combine : (R, T) -> R) : R;
  public func foldRight<T, R>(self : Types.Iter<T>, initial : R, combine : (T, R) -> R) : R;
  public func reduce<T>(self : Types.Iter<T>, combine : (T, T) -> T) : ?T;
  public func max<T>(self : Types.Iter<T>, compare : (implicit : (T, T) -> Types.Order)) : ?T;
  public func min<T>(self : Types.Iter<T>, compare : (implicit : (T, T) -> Types.Order)) : ?T;
  public func toArray<T>(self : Types.Iter<T>) : [T];
  public func toVarArray<T>(self : Types.Iter<T>) : [var T];
};

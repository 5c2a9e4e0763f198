import Types "../Types";

module {
  public type Queue<T> = opaque "core/pure/RealTimeQueue" [T];
  public func singleton<T>(element : T) : Queue<T>;
  public func empty<T>() : Queue<T>;
  public func fromIter<T>(iter : Types.Iter<T>) : Queue<T>;
  public func toQueue<T>(self : Types.Iter<T>) : Queue<T>;
  public func size<T>(self : Queue<T>) : Nat;
  public func isEmpty<T>(self : Queue<T>) : Bool;
  public func peekFront<T>(self : Queue<T>) : ?T;
  public func peekBack<T>(self : Queue<T>) : ?T;
  public func pushFront<T>(self : Queue<T>, element : T) : Queue<T>;
  public func pushBack<T>(self : Queue<T>, element : T) : Queue<T>;
  public func popFront<T>(self : Queue<T>) : ?(T, Queue<T>);
  public func popBack<T>(self : Queue<T>) : ?(Queue<T>, T);
  public func reverse<T>(self : Queue<T>) : Queue<T>;
  public func values<T>(self : Queue<T>) : Types.Iter<T>;
  public func contains<T>(self : Queue<T>, equal : (implicit : (T, T) -> Bool), item : T) : Bool;
  public func all<T>(self : Queue<T>, predicate : T -> Bool) : Bool;
  public func any<T>(self : Queue<T>, predicate : T -> Bool) : Bool;
  public func forEach<T>(self : Queue<T>, f : T -> ());
  public func map<T1, T2>(self : Queue<T1>, f : T1 -> T2) : Queue<T2>;
  public func filter<T>(self : Queue<T>, predicate : T -> Bool) : Queue<T>;
  public func filterMap<T, U>(self : Queue<T>, f : T -> ?U) : Queue<U>;
  public func equal<T>(self : Queue<T>, other : Queue<T>, equal : (implicit : (T, T) -> Bool)) : Bool;
  public func compare<T>(self : Queue<T>, other : Queue<T>, compareItem : (implicit : (compare : (T, T) -> Types.Order))) : Types.Order;
  public func toText<T>(self : Queue<T>, f : (implicit : (toText : T -> Text))) : Text;
};

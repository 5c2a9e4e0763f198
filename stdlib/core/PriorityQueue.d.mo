import Types "Types";

module {
  public type PriorityQueue<T> = Types.PriorityQueue<T>;
  public func empty<T>() : PriorityQueue<T>;
  public func singleton<T>(element : T) : PriorityQueue<T>;
  public func fromIter<T>(iter : Types.Iter<T>, compare : (implicit : (T, T) -> Types.Order)) : PriorityQueue<T>;
  public func clone<T>(self : PriorityQueue<T>) : PriorityQueue<T>;
  public func size<T>(self : PriorityQueue<T>) : Nat;
  public func isEmpty<T>(self : PriorityQueue<T>) : Bool;
  public func clear<T>(self : PriorityQueue<T>);
  public func peek<T>(self : PriorityQueue<T>) : ?T;
  public func push<T>(self : PriorityQueue<T>, compare : (implicit : (T, T) -> Types.Order), element : T);
  public func pop<T>(self : PriorityQueue<T>, compare : (implicit : (T, T) -> Types.Order)) : ?T;
  public func values<T>(self : PriorityQueue<T>, compare : (implicit : (T, T) -> Types.Order)) : Types.Iter<T>;
};

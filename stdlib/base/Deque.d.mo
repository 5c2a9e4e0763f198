import List "List";

module {
  public type Deque<T> = (List.List<T>, List.List<T>);
  public func empty<T>() : Deque<T>;
  public func isEmpty<T>(deque : Deque<T>) : Bool;
  public func pushFront<T>(deque : Deque<T>, element : T) : Deque<T>;
  public func pushBack<T>(deque : Deque<T>, element : T) : Deque<T>;
  public func peekFront<T>(deque : Deque<T>) : ?T;
  public func peekBack<T>(deque : Deque<T>) : ?T;
  public func popFront<T>(deque : Deque<T>) : ?(T, Deque<T>);
  public func popBack<T>(deque : Deque<T>) : ?(Deque<T>, T);
};

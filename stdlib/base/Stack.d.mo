import Current "../editions/core-preview/Stack";

module {
  include Current();
  public class Stack<T>() {
    public func push(x : T) : ();
    public func isEmpty() : Bool;
    public func peek() : ?T;
    public func pop() : ?T;
  };
};

import Types "Types";

module {
  public type Order = Types.Order;
  public func isLess(self : Order) : Bool;
  public func isEqual(self : Order) : Bool;
  public func isGreater(self : Order) : Bool;
  public func equal(self : Order, other : Order) : Bool;
  public func allValues() : Types.Iter<Order>;
};

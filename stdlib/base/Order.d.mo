module {
  public type Order = { #less; #equal; #greater };
  public func isLess(order : Order) : Bool;
  public func isEqual(order : Order) : Bool;
  public func isGreater(order : Order) : Bool;
  public func equal(o1 : Order, o2 : Order) : Bool;
};

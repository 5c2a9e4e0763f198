import Types "Types";

module {
  public type Bool = prim "Bool";
  public func logicalAnd(self : Bool, other : Bool) : Bool;
  public func logicalOr(self : Bool, other : Bool) : Bool;
  public func logicalXor(self : Bool, other : Bool) : Bool;
  public func logicalNot(self : Bool) : Bool;
  public func equal(self : Bool, other : Bool) : Bool;
  public func compare(self : Bool, other : Bool) : Types.Order;
  public func toText(self : Bool) : Text;
  public func allValues() : Types.Iter<Bool>;
};

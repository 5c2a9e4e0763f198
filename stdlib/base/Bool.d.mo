module {
  public type Bool = prim "Bool";
  public func toText(x : Bool) : Text;
  public func logand(x : Bool, y : Bool) : Bool;
  public func logor(x : Bool, y : Bool) : Bool;
  public func logxor(x : Bool, y : Bool) : Bool;
  public func lognot(x : Bool) : Bool;
  public func equal(x : Bool, y : Bool) : Bool;
  public func notEqual(x : Bool, y : Bool) : Bool;
  public func compare(x : Bool, y : Bool) : { #less; #equal; #greater };
};

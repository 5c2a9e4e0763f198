module {
  public type Char = prim "Char";
  public func toNat32(c : Char) : Nat32;
  public func fromNat32(w : Nat32) : Char;
  public func toText(c : Char) : Text;
  public func isDigit(c : Char) : Bool;
  public func isWhitespace(c : Char) : Bool;
  public func isLowercase(c : Char) : Bool;
  public func isUppercase(c : Char) : Bool;
  public func isAlphabetic(c : Char) : Bool;
  public func equal(x : Char, y : Char) : Bool;
  public func notEqual(x : Char, y : Char) : Bool;
  public func less(x : Char, y : Char) : Bool;
  public func lessOrEqual(x : Char, y : Char) : Bool;
  public func greater(x : Char, y : Char) : Bool;
  public func greaterOrEqual(x : Char, y : Char) : Bool;
  public func compare(x : Char, y : Char) : { #less; #equal; #greater };
};

module {
  public type Char = prim "Char";
  public func toNat32(self : Char) : Nat32;
  /// @deprecated Use `Nat32.toChar`.
  public func fromNat32(nat32 : Nat32) : Char;
  public func toText(self : Char) : Text;
  public func isDigit(self : Char) : Bool;
  public func isWhitespace(self : Char) : Bool;
  public func isLower(self : Char) : Bool;
  public func isUpper(self : Char) : Bool;
  public func isAlphabetic(self : Char) : Bool;
  public func equal(self : Char, other : Char) : Bool;
  public func notEqual(self : Char, other : Char) : Bool;
  public func less(self : Char, other : Char) : Bool;
  public func lessOrEqual(self : Char, other : Char) : Bool;
  public func greater(self : Char, other : Char) : Bool;
  public func greaterOrEqual(self : Char, other : Char) : Bool;
  public func compare(self : Char, other : Char) : { #less; #equal; #greater };
};

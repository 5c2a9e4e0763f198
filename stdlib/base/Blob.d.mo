module {
  public type Blob = prim "Blob";
  public func fromArray(bytes : [Nat8]) : Blob;
  public func fromArrayMut(bytes : [var Nat8]) : Blob;
  public func toArray(blob : Blob) : [Nat8];
  public func toArrayMut(blob : Blob) : [var Nat8];
  public func hash(blob : Blob) : Nat32;
  public func equal(blob1 : Blob, blob2 : Blob) : Bool;
  public func notEqual(blob1 : Blob, blob2 : Blob) : Bool;
  public func less(blob1 : Blob, blob2 : Blob) : Bool;
  public func lessOrEqual(blob1 : Blob, blob2 : Blob) : Bool;
  public func greater(blob1 : Blob, blob2 : Blob) : Bool;
  public func greaterOrEqual(blob1 : Blob, blob2 : Blob) : Bool;
  public func compare(b1 : Blob, b2 : Blob) : { #less; #equal; #greater };
};

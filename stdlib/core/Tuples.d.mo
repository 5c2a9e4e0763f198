import Types "Types";

module {
  public module Tuple2 {
    public func swap<A, B>(pair : (A, B)) : (B, A);
    public func toText<A, B>(
      self : (A, B),
      toTextA : (implicit : (toText : A -> Text)),
      toTextB : (implicit : (toText : B -> Text))
    ) : Text;
    public func equal<A, B>(
      self : (A, B),
      other : (A, B),
      equalA : (implicit : (equal : (A, A) -> Bool)),
      equalB : (implicit : (equal : (B, B) -> Bool))
    ) : Bool;
    public func compare<A, B>(
      self : (A, B),
      other : (A, B),
      compareA : (implicit : (compare : (A, A) -> Types.Order)),
      compareB : (implicit : (compare : (B, B) -> Types.Order))
    ) : Types.Order;
    public func makeToText<A, B>(
      toTextA : (implicit : (toText : A -> Text)),
      toTextB : (implicit : (toText : B -> Text))
    ) : ((A, B)) -> Text;
    public func makeEqual<A, B>(
      equalA : (implicit : (equal : (A, A) -> Bool)),
      equalB : (implicit : (equal : (B, B) -> Bool))
    ) : ((A, B), (A, B)) -> Bool;
    public func makeCompare<A, B>(
      compareA : (implicit : (compare : (A, A) -> Types.Order)),
      compareB : (implicit : (compare : (B, B) -> Types.Order))
    ) : ((A, B), (A, B)) -> Types.Order;
  };

  public module Tuple3 {
    public func toText<A, B, C>(
      self : (A, B, C),
      toTextA : (implicit : (toText : A -> Text)),
      toTextB : (implicit : (toText : B -> Text)),
      toTextC : (implicit : (toText : C -> Text))
    ) : Text;
    public func equal<A, B, C>(
      self : (A, B, C),
      other : (A, B, C),
      equalA : (implicit : (equal : (A, A) -> Bool)),
      equalB : (implicit : (equal : (B, B) -> Bool)),
      equalC : (implicit : (equal : (C, C) -> Bool))
    ) : Bool;
    public func compare<A, B, C>(
      self : (A, B, C),
      other : (A, B, C),
      compareA : (implicit : (compare : (A, A) -> Types.Order)),
      compareB : (implicit : (compare : (B, B) -> Types.Order)),
      compareC : (implicit : (compare : (C, C) -> Types.Order))
    ) : Types.Order;
    public func makeToText<A, B, C>(
      toTextA : (implicit : (toText : A -> Text)),
      toTextB : (implicit : (toText : B -> Text)),
      toTextC : (implicit : (toText : C -> Text))
    ) : ((A, B, C)) -> Text;
    public func makeEqual<A, B, C>(
      equalA : (implicit : (equal : (A, A) -> Bool)),
      equalB : (implicit : (equal : (B, B) -> Bool)),
      equalC : (implicit : (equal : (C, C) -> Bool))
    ) : ((A, B, C), (A, B, C)) -> Bool;
    public func makeCompare<A, B, C>(
      compareA : (implicit : (compare : (A, A) -> Types.Order)),
      compareB : (implicit : (compare : (B, B) -> Types.Order)),
      compareC : (implicit : (compare : (C, C) -> Types.Order))
    ) : ((A, B, C), (A, B, C)) -> Types.Order;
  };

  public module Tuple4 {
    public func toText<A, B, C, D>(
      self : (A, B, C, D),
      toTextA : (implicit : (toText : A -> Text)),
      toTextB : (implicit : (toText : B -> Text)),
      toTextC : (implicit : (toText : C -> Text)),
      toTextD : (implicit : (toText : D -> Text))
    ) : Text;
    public func equal<A, B, C, D>(
      self : (A, B, C, D),
      other : (A, B, C, D),
      equalA : (implicit : (equal : (A, A) -> Bool)),
      equalB : (implicit : (equal : (B, B) -> Bool)),
      equalC : (implicit : (equal : (C, C) -> Bool)),
      equalD : (implicit : (equal : (D, D) -> Bool))
    ) : Bool;
    public func compare<A, B, C, D>(
      self : (A, B, C, D),
      other : (A, B, C, D),
      compareA : (implicit : (compare : (A, A) -> Types.Order)),
      compareB : (implicit : (compare : (B, B) -> Types.Order)),
      compareC : (implicit : (compare : (C, C) -> Types.Order)),
      compareD : (implicit : (compare : (D, D) -> Types.Order))
    ) : Types.Order;
    public func makeToText<A, B, C, D>(
      toTextA : (implicit : (toText : A -> Text)),
      toTextB : (implicit : (toText : B -> Text)),
      toTextC : (implicit : (toText : C -> Text)),
      toTextD : (implicit : (toText : D -> Text))
    ) : ((A, B, C, D)) -> Text;
    public func makeEqual<A, B, C, D>(
      equalA : (implicit : (equal : (A, A) -> Bool)),
      equalB : (implicit : (equal : (B, B) -> Bool)),
      equalC : (implicit : (equal : (C, C) -> Bool)),
      equalD : (implicit : (equal : (D, D) -> Bool))
    ) : ((A, B, C, D), (A, B, C, D)) -> Bool;
    public func makeCompare<A, B, C, D>(
      compareA : (implicit : (compare : (A, A) -> Types.Order)),
      compareB : (implicit : (compare : (B, B) -> Types.Order)),
      compareC : (implicit : (compare : (C, C) -> Types.Order)),
      compareD : (implicit : (compare : (D, D) -> Types.Order))
    ) : ((A, B, C, D), (A, B, C, D)) -> Types.Order;
  };
};

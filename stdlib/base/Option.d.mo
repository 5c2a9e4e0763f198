module {
  public func get<T>(x : ?T, default : T) : T;
  public func getMapped<A, B>(x : ?A, f : A -> B, default : B) : B;
  public func map<A, B>(x : ?A, f : A -> B) : ?B;
  public func apply<A, B>(x : ?A, f : ?(A -> B)) : ?B;
  public func chain<A, B>(x : ?A, f : A -> ?B) : ?B;
  public func flatten<A>(x : ??A) : ?A;
  public func isSome(x : ?Any) : Bool;
  public func isNull(x : ?Any) : Bool;
  public func iterate<A>(x : ?A, f : A -> ()) : ();
  public func make<A>(x : A) : ?A;
  public func equal<A>(x : ?A, y : ?A, eq : (A, A) -> Bool) : Bool;
  /// @deprecated Assert `isSome` instead.
  public func assertSome(x : ?Any) : ();
  /// @deprecated Assert `isNull` instead.
  public func assertNull(x : ?Any) : ();
  /// @deprecated Match on the option instead.
  public func unwrap<T>(x : ?T) : T;
};

import Types "Types";

module {
  public func get<T>(self : ?T, default : T) : T;
  public func getMapped<T, R>(self : ?T, f : T -> R, default : R) : R;
  public func map<T, R>(self : ?T, f : T -> R) : ?R;
  public func apply<T, R>(self : ?T, f : ?(T -> R)) : ?R;
  public func chain<T, R>(self : ?T, f : T -> ?R) : ?R;
  public func flatten<T>(self : ??T) : ?T;
  public func isSome(self : ?Any) : Bool;
  public func isNull(self : ?Any) : Bool;
  public func forEach<T>(self : ?T, f : T -> ()) : ();
  public func some<T>(self : T) : ?T;
  public func equal<T>(self : ?T, other : ?T, eq : (implicit : (equal : (T, T) -> Bool))) : Bool;
  public func compare<T>(self : ?T, other : ?T, compare : (implicit : (T, T) -> Types.Order)) : Types.Order;
  public func unwrap<T>(self : ?T) : T;
  public func toText<T>(self : ?T, toText : (implicit : T -> Text)) : Text;
};

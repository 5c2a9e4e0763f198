import Types "Types";

module {
  public type Result<Ok, Err> = Types.Result<Ok, Err>;
  public func equal<Ok, Err>(self : Result<Ok, Err>, other : Result<Ok, Err>, equalOk : (implicit : (equal : Ok, Ok) -> Bool), equalErr : (implicit : (equal : (Err, Err) -> Bool))) : Bool;
  public func compare<Ok, Err>(self : Result<Ok, Err>, other : Result<Ok, Err>, compareOk : (implicit : (compare : (Ok, Ok) -> Types.Order)), compareErr : (implicit : (compare : (Err, Err) -> Types.Order))) : Types.Order;
  public func chain<Ok1, Ok2, Err>(self : Result<Ok1, Err>, f : Ok1 -> Result<Ok2, Err>) : Result<Ok2, Err>;
  public func flatten<Ok, Err>(self : Result<Result<Ok, Err>, Err>) : Result<Ok, Err>;
  public func mapOk<Ok1, Ok2, Err>(self : Result<Ok1, Err>, f : Ok1 -> Ok2) : Result<Ok2, Err>;
  public func mapErr<Ok, Err1, Err2>(self : Result<Ok, Err1>, f : Err1 -> Err2) : Result<Ok, Err2>;
  public func fromOption<Ok, Err>(x : ?Ok, err : Err) : Result<Ok, Err>;
  public func toOption<Ok, Err>(self : Result<Ok, Err>) : ?Ok;
  public func forOk<Ok, Err>(self : Result<Ok, Err>, f : Ok -> ()) : ();
  public func forErr<Ok, Err>(self : Result<Ok, Err>, f : Err -> ()) : ();
  public func isOk(self : Result<Any, Any>) : Bool;
  public func isErr(self : Result<Any, Any>) : Bool;
  public func assertOk(self : Result<Any, Any>) : ();
  public func assertErr(self : Result<Any, Any>) : ();
  public func fromUpper<Ok, Err>(result : { #Ok : Ok; #Err : Err }) : Result<Ok, Err>;
  public func toUpper<Ok, Err>(self : Result<Ok, Err>) : { #Ok : Ok; #Err : Err };
};

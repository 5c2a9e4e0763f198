import Order "Order";

module {
  public type Result<Ok, Err> = { #ok : Ok; #err : Err };
  public func equal<Ok, Err>(eqOk : (Ok, Ok) -> Bool, eqErr : (Err, Err) -> Bool, r1 : Result<Ok, Err>, r2 : Result<Ok, Err>) : Bool;
  public func compare<Ok, Err>(compareOk : (Ok, Ok) -> Order.Order, compareErr : (Err, Err) -> Order.Order, r1 : Result<Ok, Err>, r2 : Result<Ok, Err>) : Order.Order;
  public func chain<R1, R2, Error>(x : Result<R1, Error>, y : R1 -> Result<R2, Error>) : Result<R2, Error>;
  public func flatten<Ok, Error>(result : Result<Result<Ok, Error>, Error>) : Result<Ok, Error>;
  public func mapOk<Ok1, Ok2, Error>(x : Result<Ok1, Error>, f : Ok1 -> Ok2) : Result<Ok2, Error>;
  public func mapErr<Ok, Error1, Error2>(x : Result<Ok, Error1>, f : Error1 -> Error2) : Result<Ok, Error2>;
  public func fromOption<R, E>(x : ?R, err : E) : Result<R, E>;
  public func toOption<R, E>(r : Result<R, E>) : ?R;
  public func iterate<Ok, Err>(res : Result<Ok, Err>, f : Ok -> ()) : ();
  public func isOk(r : Result<Any, Any>) : Bool;
  public func isErr(r : Result<Any, Any>) : Bool;
  public func assertOk(r : Result<Any, Any>) : ();
  public func assertErr(r : Result<Any, Any>) : ();
  public func fromUpper<Ok, Err>(result : { #Ok : Ok; #Err : Err }) : Result<Ok, Err>;
  public func toUpper<Ok, Err>(result : Result<Ok, Err>) : { #Ok : Ok; #Err : Err };
};

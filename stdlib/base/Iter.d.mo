import List "List";
import Order "Order";

module {
  public type Iter<T> = { next : () -> ?T };
  public class range(x : Nat, y : Int) {
    public func next() : ?Nat;
  };
  public class revRange(x : Int, y : Int) {
    public func next() : ?Int;
  };
  public func make<A>(x : A) : Iter<A>;
  public func fromArray<A>(xs : [A]) : Iter<A>;
  public func fromArrayMut<A>(xs : [var A]) : Iter<A>;
  public func fromList<T>(xs : List.List<T>) : Iter<T>;
  public func map<A, B>(xs : Iter<A>, f : A -> B) : Iter<B>;
  public func filter<A>(xs : Iter<A>, f : A -> Bool) : Iter<A>;
  public func concat<A>(a : Iter<A>, b : Iter<A>) : Iter<A>;
  public func sort<A>(xs : Iter<A>, compare : (A, A) -> Order.Order) : Iter<A>;
  public func iterate<A>(xs : Iter<A>, f : (A, Nat) -> ()) : ();
  public func size<A>(xs : Iter<A>) : Nat;
  public func toArray<A>(xs : Iter<A>) : [A];
  public func toArrayMut<A>(xs : Iter<A>) : [var A];
  public func toList<A>(xs : Iter<A>) : List.List<A>;
};

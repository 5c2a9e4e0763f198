import I "IterType";
import Order "Order";

module {
  public type Tree<X> = ?(Int, X, Tree<X>, Tree<X>);
  public class Heap<X>(compare : (X, X) -> Order.Order) {
    public func put(x : X) : ();
    public func peekMin() : ?X;
    public func deleteMin() : ();
    public func removeMin() : ?X;
    public func share() : Tree<X>;
    public func unsafeUnshare(tree : Tree<X>) : ();
  };
  public func fromIter<X>(iter : I.Iter<X>, compare : (X, X) -> Order.Order) : Heap<X>;
};

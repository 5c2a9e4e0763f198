import I "IterType";
import Order "Order";

module {
  public type Color = { #R; #B };
  public type Tree<K, V> = { #node : (Color, Tree<K, V>, (K, ?V), Tree<K, V>); #leaf };
  public class RBTree<K, V>(compare : (K, K) -> Order.Order) {
    public func share() : Tree<K, V>;
    public func unshare(t : Tree<K, V>) : ();
    public func get(key : K) : ?V;
    public func replace(key : K, value : V) : ?V;
    public func put(key : K, value : V) : ();
    public func delete(key : K) : ();
    public func remove(key : K) : ?V;
    public func entries() : I.Iter<(K, V)>;
    public func entriesRev() : I.Iter<(K, V)>;
  };
  public func iter<X, Y>(tree : Tree<X, Y>, direction : { #fwd; #bwd }) : I.Iter<(X, Y)>;
  public func size<X, Y>(t : Tree<X, Y>) : Nat;
};

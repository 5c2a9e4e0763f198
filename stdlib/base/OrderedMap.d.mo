import I "IterType";
import Order "Order";

module {
  type Tree<K, V> = { #red : (Tree<K, V>, K, V, Tree<K, V>); #black : (Tree<K, V>, K, V, Tree<K, V>); #leaf };
  public type Map<K, V> = { size : Nat; root : Tree<K, V> };
  public class Operations<K>(compare : (K, K) -> Order.Order) {
    public func empty<V>() : Map<K, V>;
    public func fromIter<V>(i : I.Iter<(K, V)>) : Map<K, V>;
    public func put<V>(m : Map<K, V>, key : K, value : V) : Map<K, V>;
    public func replace<V>(m : Map<K, V>, key : K, value : V) : (Map<K, V>, ?V);
    public func delete<V>(m : Map<K, V>, key : K) : Map<K, V>;
    public func remove<V>(m : Map<K, V>, key : K) : (Map<K, V>, ?V);
    public func get<V>(m : Map<K, V>, key : K) : ?V;
    public func contains<V>(m : Map<K, V>, key : K) : Bool;
    public func size<V>(m : Map<K, V>) : Nat;
    public func maxEntry<V>(m : Map<K, V>) : ?(K, V);
    public func minEntry<V>(m : Map<K, V>) : ?(K, V);
    public func entries<V>(m : Map<K, V>) : I.Iter<(K, V)>;
    public func entriesRev<V>(m : Map<K, V>) : I.Iter<(K, V)>;
    public func keys<V>(m : Map<K, V>) : I.Iter<K>;
    public func vals<V>(m : Map<K, V>) : I.Iter<V>;
    public func map<V1, V2>(m : Map<K, V1>, f : (K, V1) -> V2) : Map<K, V2>;
    public func mapFilter<V1, V2>(m : Map<K, V1>, f : (K, V1) -> ?V2) : Map<K, V2>;
    public func foldLeft<Value, Accum>(map : Map<K, Value>, base : Accum, combine : (Accum, K, Value) -> Accum) : Accum;
    public func foldRight<Value, Accum>(map : Map<K, Value>, base : Accum, combine : (K, Value, Accum) -> Accum) : Accum;
    public func all<V>(m : Map<K, V>, pred : (K, V) -> Bool) : Bool;
    public func some<V>(m : Map<K, V>, pred : (K, V) -> Bool) : Bool;
    public func validate<V>(m : Map<K, V>) : ();
  };
  public let Make : <K>(compare : (K, K) -> Order.Order) -> Operations<K>;
};

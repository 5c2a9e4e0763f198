import I "../../base/IterType";
import Order "../../base/Order";

module {
  public type Color = { #R; #B };
  public type Tree<K, V> = { #node : (Color, Tree<K, V>, (K, ?V), Tree<K, V>); #leaf };
  public type Direction = { #fwd; #bwd };
  public type ScanLimitResult<K, V> = { results : [(K, V)]; nextKey : ?K };
  public func init<K, V>() : Tree<K, V>;
  public func share<K, V>(tree : Tree<K, V>) : Tree<K, V>;
  public func size<K, V>(t : Tree<K, V>) : Nat;
  public func get<K, V>(tree : Tree<K, V>, compareTo : (K, K) -> Order.Order, k : K) : ?V;
  public func replace<K, V>(tree : Tree<K, V>, compareTo : (K, K) -> Order.Order, k : K, v : V) : (?V, Tree<K, V>);
  public func put<K, V>(tree : Tree<K, V>, compareTo : (K, K) -> Order.Order, k : K, v : V) : Tree<K, V>;
  public func update<K, V>(tree : Tree<K, V>, compareTo : (K, K) -> Order.Order, k : K, updateFunction : ?V -> V) : (?V, Tree<K, V>);
  public func delete<K, V>(tree : Tree<K, V>, compareTo : (K, K) -> Order.Order, k : K) : Tree<K, V>;
  public func remove<K, V>(tree : Tree<K, V>, compareTo : (K, K) -> Order.Order, k : K) : (?V, Tree<K, V>);
  public func split<K, V>(tree : Tree<K, V>, compareTo : (K, K) -> Order.Order) : ?(Tree<K, V>, Tree<K, V>);
  public func bal<K, V>(color : Color, lt : Tree<K, V>, kv : (K, ?V), rt : Tree<K, V>) : Tree<K, V>;
  public func entries<K, V>(tree : Tree<K, V>) : I.Iter<(K, V)>;
  public func entriesRev<K, V>(tree : Tree<K, V>) : I.Iter<(K, V)>;
  public func iter<K, V>(t : Tree<K, V>, dir : Direction) : I.Iter<(K, V)>;
  public func scanLimit<K, V>(t : Tree<K, V>, compareTo : (K, K) -> Order.Order, lowerBound : K, upperBound : K, dir : Direction, limit : Nat) : ScanLimitResult<K, V>;
  public func equalIgnoreDeleted<K, V>(t1 : Tree<K, V>, t2 : Tree<K, V>, keyEquals : (K, K) -> Bool, valueEquals : (V, V) -> Bool) : Bool;
  public func equalIncludeDeleted<K, V>(t1 : Tree<K, V>, t2 : Tree<K, V>, keyEquals : (K, K) -> Bool, valueEquals : (V, V) -> Bool) : Bool;
};

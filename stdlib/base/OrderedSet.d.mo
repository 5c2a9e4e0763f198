import I "IterType";
import Order "Order";

module {
  type Tree<T> = { #red : (Tree<T>, T, Tree<T>); #black : (Tree<T>, T, Tree<T>); #leaf };
  public type Set<T> = { size : Nat; root : Tree<T> };
  public class Operations<T>(compare : (T, T) -> Order.Order) {
    public func empty() : Set<T>;
    public func fromIter(i : I.Iter<T>) : Set<T>;
    public func put(s : Set<T>, value : T) : Set<T>;
    public func delete(s : Set<T>, value : T) : Set<T>;
    public func contains(s : Set<T>, value : T) : Bool;
    public func size(s : Set<T>) : Nat;
    public func isEmpty(s : Set<T>) : Bool;
    public func max(s : Set<T>) : ?T;
    public func min(s : Set<T>) : ?T;
    public func union(s1 : Set<T>, s2 : Set<T>) : Set<T>;
    public func intersect(s1 : Set<T>, s2 : Set<T>) : Set<T>;
    public func diff(s1 : Set<T>, s2 : Set<T>) : Set<T>;
    public func isSubset(s1 : Set<T>, s2 : Set<T>) : Bool;
    public func equals(s1 : Set<T>, s2 : Set<T>) : Bool;
    public func map<T1>(s : Set<T1>, f : T1 -> T) : Set<T>;
    public func mapFilter<T1>(s : Set<T1>, f : T1 -> ?T) : Set<T>;
    public func vals(s : Set<T>) : I.Iter<T>;
    public func valsRev(s : Set<T>) : I.Iter<T>;
    public func foldLeft<Accum>(set : Set<T>, base : Accum, combine : (Accum, T) -> Accum) : Accum;
    public func foldRight<Accum>(set : Set<T>, base : Accum, combine : (T, Accum) -> Accum) : Accum;
    public func all(s : Set<T>, pred : T -> Bool) : Bool;
    public func some(s : Set<T>, pred : T -> Bool) : Bool;
    public func validate(s : Set<T>) : ();
  };
  public let Make : <T>(compare : (T, T) -> Order.Order) -> Operations<T>;
};

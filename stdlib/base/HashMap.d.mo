import I "IterType";

module {
  public class HashMap<K, V>(initCapacity : Nat, keyEq : (K, K) -> Bool, keyHash : K -> Nat32) {
    public func size() : Nat;
    public func get(key : K) : ?V;
    public func put(key : K, value : V) : ();
    public func replace(key : K, value : V) : ?V;
    public func delete(key : K) : ();
    public func remove(key : K) : ?V;
    public func keys() : I.Iter<K>;
    public func vals() : I.Iter<V>;
    public func entries() : I.Iter<(K, V)>;
  };
  public func clone<K, V>(map : HashMap<K, V>, keyEq : (K, K) -> Bool, keyHash : K -> Nat32) : HashMap<K, V>;
  public func fromIter<K, V>(iter : I.Iter<(K, V)>, initCapacity : Nat, keyEq : (K, K) -> Bool, keyHash : K -> Nat32) : HashMap<K, V>;
  public func map<K, V1, V2>(hashMap : HashMap<K, V1>, keyEq : (K, K) -> Bool, keyHash : K -> Nat32, f : (K, V1) -> V2) : HashMap<K, V2>;
  public func mapFilter<K, V1, V2>(hashMap : HashMap<K, V1>, keyEq : (K, K) -> Bool, keyHash : K -> Nat32, f : (K, V1) -> ?V2) : HashMap<K, V2>;
};

import Map "mo:core/Map";
import Nat "mo:core/Nat";

persistent actor Store {
  let entries = Map.empty<Nat, Nat>();

  /// Adds the keys from `start` up to `end`.
  public func fill(start : Nat, end : Nat) : async () {
    for (key in Nat.range(start, end)) entries.add(key, key);
  };

  public func put(key : Nat, value : Nat) : async () {
    entries.add(key, value);
  };

  public query func get(key : Nat) : async ?Nat {
    entries.get(key);
  };

  public query func size() : async Nat {
    entries.size();
  };
};

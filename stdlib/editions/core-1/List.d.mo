import Current "../../core/List";
import Types "../../core/Types";

module {
  include Current();
  public func get<T>(list : Types.List<T>, index : Nat) : ?T;
  public func sort<T>(list : Types.List<T>, compare : (T, T) -> Types.Order) : ();
  public func reverseForEachEntry<T>(list : Types.List<T>, f : (Nat, T) -> ()) : ();
};

import Current "../core-1/List";
import Types "../../core/Types";

module {
  include Current();
  public func get<T>(list : Types.List<T>, index : Nat) : T;
  public func getOpt<T>(list : Types.List<T>, index : Nat) : ?T;
};

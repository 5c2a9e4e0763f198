import Current "../../core/Nat";
import Types "../../core/Types";

module {
  include Current();
  public func rangeByInclusive(from : Nat, to : Nat, step : Int) : Types.Iter<Nat>;
};

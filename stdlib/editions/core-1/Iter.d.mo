import Current "../../core/Iter";
import Types "../../core/Types";

module {
  include Current();
  public func sort<T>(iter : Types.Iter<T>, compare : (T, T) -> Types.Order) : Types.Iter<T>;
};

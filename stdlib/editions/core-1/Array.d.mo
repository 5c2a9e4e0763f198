import Current "../../core/Array";
import Types "../../core/Types";

module {
  include Current();
  public func sort<T>(array : [T], compare : (T, T) -> Types.Order) : [T];
};

import Current "../../core/VarArray";
import Types "../../core/Types";

module {
  include Current();
  public func sort<T>(array : [var T], compare : (T, T) -> Types.Order) : [var T];
  public func sortInPlace<T>(array : [var T], compare : (T, T) -> Types.Order) : ();
};

import Current "../../core/Stack";
import Types "../../core/Types";

module {
  include Current();
  public func contains<T>(stack : Types.Stack<T>, element : T, equal : (T, T) -> Bool) : Bool;
};

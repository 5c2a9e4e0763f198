import Current "../../core/pure/List";
import Types "../../core/Types";

module {
  include Current();
  public func toText<T>(list : Types.Pure.List<T>, f : T -> Text) : Text;
};

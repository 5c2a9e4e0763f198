import Current "../../core/Text";
import Types "../../core/Types";

module {
  include Current();
  public func join(sep : Text, ts : Types.Iter<Text>) : Text;
};

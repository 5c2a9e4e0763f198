import Current "../../core/Int";

module {
  include Current();
  public func fromText(text : Text) : ?Int;
};

import Current "../../core/Float";

module {
  include Current();
  public func format(fmt : { #fix : Nat8; #exp : Nat8; #gen : Nat8; #exact }, x : Float) : Text;
};

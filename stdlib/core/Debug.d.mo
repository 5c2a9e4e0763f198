module {
  public let print : (text : Text) -> ();
  public func todo() : None;
};

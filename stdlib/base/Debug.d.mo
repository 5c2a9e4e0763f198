module {
  public func print(text : Text);
  public func trap(errorMessage : Text) : None;
};

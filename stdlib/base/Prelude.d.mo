module {
  public func nyi() : None;
  public func xxx() : None;
  public func unreachable() : None;
};

module {
  public func trap(errorMessage : Text) : None;
  public func unreachable() : None;
  public func envVarNames<system>() : [Text];
  public func envVar<system>(name : Text) : ?Text;
};

module {
  public type None = prim "None";
  public func impossible<A>(x : None) : A;
};

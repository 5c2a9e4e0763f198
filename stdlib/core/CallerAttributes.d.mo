module {
  public func getAttributes<system>() : ?Blob;
};

module {
  public func encode(data : Blob) : Text;
  public func decode(text : Text) : ?Blob;
};

module {
  public let set : (data : Blob) -> ();
  public let getCertificate : () -> ?Blob;
};

module {
  public let blob : shared () -> async Blob;

  public class Finite(entropy : Blob) {
    public func byte() : ?Nat8;
    public func coin() : ?Bool;
    public func range(p : Nat8) : ?Nat;
    public func binomial(n : Nat8) : ?Nat8;
  };

  public func byteFrom(seed : Blob) : Nat8;
  public func coinFrom(seed : Blob) : Bool;
  public func rangeFrom(p : Nat8, seed : Blob) : Nat;
  public func binomialFrom(n : Nat8, seed : Blob) : Nat8;
};

module {
  public type State = { var bytes : [Nat8]; var index : Nat; var bits : Nat8; var bitMask : Nat8 };
  public type SeedState = {
    random : State;
    prng : { var a : Nat64; var b : Nat64; var c : Nat64; var d : Nat64 };
  };

  public let blob : shared () -> async Blob;
  public func bool() : async Bool;
  public func nat8() : async Nat8;
  public func nat64() : async Nat64;
  public func nat64Range(fromInclusive : Nat64, toExclusive : Nat64) : async Nat64;
  public func natRange(fromInclusive : Nat, toExclusive : Nat) : async Nat;
  public func intRange(fromInclusive : Int, toExclusive : Int) : async Int;
  public func emptyState() : State;
  public func seedState(seed : Nat64) : SeedState;
  public func seed(seed : Nat64) : Random;
  public func seedFromState(state : SeedState) : Random;
  public func crypto() : AsyncRandom;
  public func cryptoFromState(state : State) : AsyncRandom;

  public class Random(state : State, generator : () -> Blob) {
    public func bool() : Bool;
    public func nat8() : Nat8;
    public func nat64() : Nat64;
    public func nat64Range(fromInclusive : Nat64, toExclusive : Nat64) : Nat64;
    public func natRange(fromInclusive : Nat, toExclusive : Nat) : Nat;
    public func intRange(fromInclusive : Int, toExclusive : Int) : Int;
  };

  public class AsyncRandom(state : State, generator : () -> async* Blob) {
    public func bool() : async* Bool;
    public func nat8() : async* Nat8;
    public func nat64() : async* Nat64;
    public func nat64Range(fromInclusive : Nat64, toExclusive : Nat64) : async* Nat64;
    public func natRange(fromInclusive : Nat, toExclusive : Nat) : async* Nat;
    public func intRange(fromInclusive : Int, toExclusive : Int) : async* Int;
  };
};

import Types "Types";

module {
  public type Principal = prim "Principal";
  public let fromActor : (a : actor {}) -> Principal;
  public let toActor : <A <: actor {}>(p : Principal) -> A;
  public func toLedgerAccount(self : Principal, subAccount : ?Blob) : Blob;
  public let toBlob : (self : Principal) -> Blob;
  public let fromBlob : (blob : Blob) -> Principal;
  public func toText(self : Principal) : Text;
  public func fromText(t : Text) : Principal;
  public func anonymous() : Principal;
  public func isAnonymous(self : Principal) : Bool;
  public func isCanister(self : Principal) : Bool;
  public func isSelfAuthenticating(self : Principal) : Bool;
  public func isReserved(self : Principal) : Bool;
  public func isController(self : Principal) : Bool;
  public func hash(self : Principal) : Types.Hash;
  public func compare(self : Principal, other : Principal) : { #less; #equal; #greater };
  public func equal(self : Principal, other : Principal) : Bool;
  public func notEqual(self : Principal, other : Principal) : Bool;
  public func less(self : Principal, other : Principal) : Bool;
  public func lessOrEqual(self : Principal, other : Principal) : Bool;
  public func greater(self : Principal, other : Principal) : Bool;
  public func greaterOrEqual(self : Principal, other : Principal) : Bool;
};

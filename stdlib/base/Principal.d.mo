import Hash "Hash";

module {
  public type Principal = prim "Principal";
  public func fromActor(a : actor {}) : Principal;
  public func toLedgerAccount(principal : Principal, subAccount : ?Blob) : Blob;
  public func toBlob(p : Principal) : Blob;
  public func fromBlob(b : Blob) : Principal;
  public func toText(p : Principal) : Text;
  public func fromText(t : Text) : Principal;
  public func isAnonymous(p : Principal) : Bool;
  public func isController(p : Principal) : Bool;
  public func hash(principal : Principal) : Hash.Hash;
  public func compare(principal1 : Principal, principal2 : Principal) : { #less; #equal; #greater };
  public func equal(principal1 : Principal, principal2 : Principal) : Bool;
  public func notEqual(principal1 : Principal, principal2 : Principal) : Bool;
  public func less(principal1 : Principal, principal2 : Principal) : Bool;
  public func lessOrEqual(principal1 : Principal, principal2 : Principal) : Bool;
  public func greater(principal1 : Principal, principal2 : Principal) : Bool;
  public func greaterOrEqual(principal1 : Principal, principal2 : Principal) : Bool;
};

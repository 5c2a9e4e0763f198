module {
  public type Hash = Nat32;
  public let length : Nat;
  public func bit(h : Hash, pos : Nat) : Bool;
  public func equal(ha : Hash, hb : Hash) : Bool;
  /// @deprecated It ignores all but the low 32 bits.
  public func hash(n : Nat) : Hash;
  /// @deprecated Base means to remove it.
  public func debugPrintBits(bits : Hash) : ();
  /// @deprecated Base means to remove it.
  public func debugPrintBitsRev(bits : Hash) : ();
  /// @deprecated Base may change or remove it.
  public func hashNat8(key : [Hash]) : Hash;
};

module {
  public let balance : () -> (amount : Nat);
  public let available : () -> (amount : Nat);
  public let accept : <system>(amount : Nat) -> (accepted : Nat);
  public let refunded : () -> (amount : Nat);
  public let burn : <system>(amount : Nat) -> (burned : Nat);
  /// @deprecated Attach cycles to the call itself: `(with cycles = amount) canister.method()`.
  public let add : <system>(amount : Nat) -> ();
};

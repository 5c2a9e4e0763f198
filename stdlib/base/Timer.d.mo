module {
  public type Duration = { #seconds : Nat; #nanoseconds : Nat };
  public type TimerId = Nat;
  public func setTimer<system>(d : Duration, job : () -> async ()) : TimerId;
  public func recurringTimer<system>(d : Duration, job : () -> async ()) : TimerId;
  public let cancelTimer : TimerId -> ();
};

import Time "Time";

module {
  public type TimerId = Nat;
  public func setTimer<system>(duration : Time.Duration, job : () -> async ()) : TimerId;
  public func recurringTimer<system>(duration : Time.Duration, job : () -> async ()) : TimerId;
  public let cancelTimer : TimerId -> ();
};

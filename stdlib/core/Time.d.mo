import Types "Types";

module {
  public type Time = Types.Time;
  public type Duration = Types.Duration;
  public type TimerId = Nat;
  public func now() : Time;
  public func toNanoseconds(duration : Duration) : Nat;
};

module {
  public type Time = Int;
  public let now : () -> Time;
};

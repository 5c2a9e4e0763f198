persistent actor Counter {
  var count = 0;

  public func increment() : async Nat {
    count += 1;
    count;
  };
};

module {
  public type WeakReference<T> = { ref : weak T };
  public func allocate<T>(obj : T) : WeakReference<T>;
  public func get<T>(self : WeakReference<T>) : ?T;
  public func isLive<T>(self : WeakReference<T>) : Bool;
};

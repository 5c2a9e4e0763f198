module {
  public type Iter<T> = { next : () -> ?T };
};

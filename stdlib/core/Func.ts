/** The function that applies `g` and then `f`. */
export function compose<A, B, C>(f: (value: B) => C, g: (value: A) => B): (value: A) => C {
  return (value) => f(g(value));
}

/** Returns its argument. */
export function identity<A>(x: A): A {
  return x;
}

/** The function that ignores its argument and returns `x`. */
function constant<A, B>(x: A): (ignored: B) => A {
  return () => x;
}

export { constant as const };

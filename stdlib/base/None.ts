/** The type without values. */
export type None = never;

/** Gives a value that cannot exist any type. */
export function impossible<A>(x: never): A {
  return x;
}

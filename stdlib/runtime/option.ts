/** `?null`, `??null` and so on: the only options that need a box. Equal depths are the same object. */
export class Nested {
  static readonly #byDepth: Nested[] = [];
  readonly #depth: number;

  private constructor(depth: number) {
    this.#depth = depth;
  }

  /** `null` under `depth` question marks, from 1. */
  static ofDepth(depth: number): Nested {
    return (Nested.#byDepth[depth] ??= new Nested(depth));
  }

  get depth(): number {
    return this.#depth;
  }
}

/** Motoko's `?T`. It is plain `T | null` unless T itself includes null. */
export type Option<T> = T | null | (T extends null ? Nested : never);

/** `?value`, for a value that may itself be null. */
export function some<T>(value: T): Option<T> {
  if (value === null) return Nested.ofDepth(1) as Option<T>;
  return value instanceof Nested ? (Nested.ofDepth(value.depth + 1) as Option<T>) : value;
}

/** The payload of an option that is not null, where the payload may itself be null. */
export function unwrap<T>(option: Option<T>): T {
  if (!(option instanceof Nested)) return option as T;
  return (option.depth === 1 ? null : Nested.ofDepth(option.depth - 1)) as T;
}

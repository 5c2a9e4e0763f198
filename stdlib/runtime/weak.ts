import type { Option } from "./option.js";

/**
 * Motoko's `weak T`. It keeps its target alive: Motoko never promises to collect one, and leaving that to
 * JavaScript's collector would make runs unrepeatable.
 */
export class Weak<T> {
  readonly #target: Option<T>;

  /** Null makes a reference that is already dead. */
  constructor(target: Option<T>) {
    this.#target = target;
  }

  get(): Option<T> {
    return this.#target;
  }
}

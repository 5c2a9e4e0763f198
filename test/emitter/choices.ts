import fc from "fast-check";

/** Seeded choices, drawn one at a time. */
export class Choices {
  readonly #seed: number;
  #batches = 0;
  #numbers: number[] = [];

  constructor(seed: number) {
    this.#seed = seed;
  }

  below(limit: number): number {
    if (this.#numbers.length === 0) {
      this.#numbers = fc.sample(fc.noBias(fc.nat()), {
        seed: this.#seed * 1000 + this.#batches++,
        numRuns: 1000,
      });
    }
    return this.#numbers.pop()! % limit;
  }

  chance(probability: number): boolean {
    return this.below(1000) < probability * 1000;
  }

  one<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  distinct<Item>(items: readonly Item[], count: number): Item[] {
    const rest = [...items];
    return Array.from({ length: count }, () => rest.splice(this.below(rest.length), 1)[0]);
  }
}

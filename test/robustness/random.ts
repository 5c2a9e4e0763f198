import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Seeded choices. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed);
    // The first values of near seeds are alike.
    this.#generator.jump();
  }

  below(limit: number): number {
    return uniformInt(this.#generator, 0, limit - 1);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Between `least` and `most` results of `make`. */
  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  /** The result of one of the makers, chosen by weight. One that gives `undefined` does not apply. */
  weighted<T>(choices: readonly (readonly [weight: number, make: () => T | undefined])[]): T {
    const total = choices.reduce((sum, [weight]) => sum + weight, 0);
    for (;;) {
      let point = this.below(total);
      const result = choices.find(([weight]) => (point -= weight) < 0)![1]();
      if (result !== undefined) return result;
    }
  }
}

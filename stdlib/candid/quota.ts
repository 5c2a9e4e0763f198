import type { CandidLimits } from "../runtime/host.js";
import { malformed } from "./reader.js";

/** How many more values a message may hold. Some take no bytes, so a short message could claim billions. */
export class Quota {
  #left: number;

  constructor(messageLength: number, { numerator, denominator, bias }: CandidLimits["values"]) {
    this.#left = Math.floor((messageLength * numerator) / denominator) + bias;
  }

  require(count: number): void {
    if (count > this.#left) malformed("exceeded value limit");
  }

  spend(count: number): void {
    this.require(count);
    this.#left -= count;
  }
}

// What TypeScript believes about the values at some point in the code.

/** The constants that a value is among, or is not among. */
export interface Fact {
  readonly isAmong: boolean;
  readonly constants: ReadonlySet<unknown>;
}

/** By path. Undefined where control cannot reach. */
export type Facts = ReadonlyMap<string, Fact> | undefined;

export const ANYTHING: Fact = { isAmong: false, constants: new Set() };

export function among(constants: Iterable<unknown>): Fact {
  return { isAmong: true, constants: new Set(constants) };
}

export function complement({ isAmong, constants }: Fact): Fact {
  return { isAmong: !isAmong, constants };
}

export function allows({ isAmong, constants }: Fact, constant: unknown): boolean {
  return constants.has(constant) === isAmong;
}

export function isInformative({ isAmong, constants }: Fact): boolean {
  return isAmong || constants.size > 0;
}

export function isImpossible({ isAmong, constants }: Fact): boolean {
  return isAmong && constants.size === 0;
}

export function both(left: Fact, right: Fact): Fact {
  if (left.isAmong) return among([...left.constants].filter((constant) => allows(right, constant)));
  return right.isAmong ? both(right, left) : complement(among([...left.constants, ...right.constants]));
}

export function either(left: Fact, right: Fact): Fact {
  return left === right ? left : complement(both(complement(left), complement(right)));
}

/** What holds where two ways through the code meet. */
export function merge(left: Facts, right: Facts): Facts {
  if (left === undefined || right === undefined || left === right) return left ?? right;
  const merged = new Map<string, Fact>();
  for (const [path, fact] of left) {
    const common = either(fact, right.get(path) ?? ANYTHING);
    if (isInformative(common)) merged.set(path, common);
  }
  return merged;
}

export function withFact(facts: Facts, path: string, fact: Fact): Facts {
  return facts && isInformative(fact) ? new Map(facts).set(path, fact) : facts;
}

export function keeping(facts: Facts, test: (path: string) => boolean): Facts {
  return facts && new Map([...facts].filter(([path]) => test(path)));
}

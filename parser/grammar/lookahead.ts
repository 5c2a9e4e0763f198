// One-token lookahead from memoised first sets. Chevrotain's own strategy enumerates paths for every
// decision at start-up, and scans all alternatives at each gated one.
import {
  LLkLookaheadStrategy,
  type BaseParser,
  type ILookaheadStrategy,
  type IOrAlt,
  type IProduction,
  type IToken,
  type Rule,
  Alternation,
  NonTerminal,
  Option,
  Repetition,
  Terminal,
} from "chevrotain";

interface FirstSet {
  /** Token type indices. */
  readonly tokens: ReadonlySet<number>;
  readonly mayBeEmpty: boolean;
}

type Composite = IProduction & { readonly idx?: number; readonly definition: readonly IProduction[] };

const firstSets = new WeakMap<IProduction, FirstSet>();

function firstOf(production: IProduction): FirstSet {
  if (production instanceof NonTerminal) return firstOf(production.referencedRule);
  let first = firstSets.get(production);
  if (!first) firstSets.set(production, (first = computeFirst(production)));
  return first;
}

function computeFirst(production: IProduction): FirstSet {
  if (production instanceof Terminal) {
    const { tokenTypeIdx, categoryMatches = [] } = production.terminalType;
    return { tokens: new Set([tokenTypeIdx as number, ...categoryMatches]), mayBeEmpty: false };
  }
  const isChoice = production instanceof Alternation;
  const tokens = new Set<number>();
  let mayBeEmpty = !isChoice;
  for (const part of (production as Composite).definition) {
    const first = firstOf(part);
    for (const token of first.tokens) tokens.add(token);
    mayBeEmpty = isChoice ? mayBeEmpty || first.mayBeEmpty : first.mayBeEmpty;
    if (!isChoice && !mayBeEmpty) break;
  }
  return {
    tokens,
    mayBeEmpty: mayBeEmpty || production instanceof Option || production instanceof Repetition,
  };
}

function findDecision(within: IProduction, kind: unknown, occurrence: number): Composite | undefined {
  if (within instanceof Terminal || within instanceof NonTerminal) return undefined;
  const composite = within as Composite;
  if (composite.constructor === kind && composite.idx === occurrence) return composite;
  for (const part of composite.definition) {
    const found = findDecision(part, kind, occurrence);
    if (found) return found;
  }
  return undefined;
}

function decisionOf(rule: Rule, kind: unknown, occurrence: number): Composite {
  const decision = findDecision(rule, kind, occurrence);
  if (!decision) throw new Error(`The rule ${rule.name} may only use or, option and many`);
  return decision;
}

function nextType(parser: BaseParser): number {
  return (parser as unknown as { LA(distance: number): IToken }).LA(1).tokenTypeIdx;
}

/** For each token type, the alternatives that can start with it, in order. */
function candidatesByToken(alternation: Composite): (number[] | undefined)[] {
  const candidates: (number[] | undefined)[] = [];
  alternation.definition.forEach((alternative, index) => {
    for (const token of firstOf(alternative).tokens) (candidates[token] ??= []).push(index);
  });
  return candidates;
}

function startersOf(decision: Composite): boolean[] {
  const starters: boolean[] = [];
  for (const token of firstOf(decision).tokens) starters[token] = true;
  return starters;
}

/** Each table is built when its decision is first met. No alternative may be empty. */
export const firstTokenLookahead: ILookaheadStrategy = {
  validate: (options) => new LLkLookaheadStrategy({ maxLookahead: 1 }).validate(options),

  buildLookaheadForAlternation({ rule, prodOccurrence }) {
    let table: (number[] | undefined)[] | undefined;
    return function (this: BaseParser, alternatives?: IOrAlt<unknown>[]) {
      table ??= candidatesByToken(decisionOf(rule, Alternation, prodOccurrence));
      const candidates = table[nextType(this)];
      if (candidates === undefined) return undefined;
      for (let index = 0; index < candidates.length; index++) {
        const gate = alternatives?.[candidates[index]].GATE;
        if (gate === undefined || gate()) return candidates[index];
      }
      return undefined;
    };
  },

  buildLookaheadForOptional({ rule, prodOccurrence, prodType }) {
    let table: boolean[] | undefined;
    return function (this: BaseParser) {
      table ??= startersOf(decisionOf(rule, prodType === "Option" ? Option : Repetition, prodOccurrence));
      return table[nextType(this)] === true;
    };
  },
};

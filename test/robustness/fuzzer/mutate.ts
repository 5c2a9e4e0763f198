// Small changes to a file. Most swap like for like, so that many mutants reach the checker and the emitter.
import type { Random } from "../random.js";
import type { Sample } from "./corpus.js";

const TOKEN =
  /\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|[A-Za-z_]\w*|\d\w*(?:\.\d+)?|[-+*/%<>=!:#&|^?]+|\S/gu;

const words = (text: string): string[] => text.split(/\s+/);
const VALUES = words(`() 0 1 -1 255 256 1.5 null true "a" "\\ff" 'c' #a (#a(1)) [] [1] [var] {} {a=1} ?1 ?null
  (1,2) _ return break continue (func(){}) (loop{}) (do?{1}) (async{}) (object{}) (module{}) (actor{})`);
const TYPES = words(`Nat Int Nat8 Int32 Nat64 Float Float32 Text Char Bool Blob Any None Null Principal Error
  () ?Nat [Nat] {} {#} (Nat,Nat) (()->()) (async())`);
const PREFIXES = words(`? - ^ # not await await* await? async async* ignore var debug debug_show assert return
  throw do loop shared public private query stable transient persistent system to_candid from_candid`);
const INFIXES = words(`+ - * / % ** # & | ^ == != < <= > := += -= #= and or |> ?? : +% *% << >> <<> <: -> =`);
const SUFFIXES = words(`! () .0 [0] .size() <Nat> <system> :Any :Int`);
const KEYWORDS = [
  "let var",
  "object module actor",
  "func class",
  "public private system",
  "stable transient",
  "shared query",
  "async async* await await*",
  "break continue return throw ignore assert",
  "if while switch",
  "and or with",
  "true false null",
  "catch finally else",
].map(words);
const RESERVED = new Set([...KEYWORDS.flat(), ...words("import type case for in loop label do try not")]);
const BYTES = [0, 9, 10, 13, 0x22, 0x27, 0x2a, 0x2f, 0x5c, 0x7f, 0x80, 0xa0, 0xc3, 0xe2, 0xef, 0xfe, 0xff];

type Mutation = (text: string, random: Random, donor: string) => string | undefined;

const tokensOf = (text: string) => [...text.matchAll(TOKEN)].filter(([token]) => !token.startsWith("//"));
const isName = (token: string): boolean => /^[A-Za-z_]/.test(token) && !RESERVED.has(token);
const isOperand = (token: string): boolean => isName(token) || /^[\d"']/.test(token);

/** Replaces one token that `applies`. */
function replacing(
  applies: (token: string) => boolean,
  replace: (token: string, random: Random, others: string[]) => string,
): Mutation {
  return (text, random) => {
    const candidates = tokensOf(text).filter(([token]) => applies(token));
    if (candidates.length === 0) return undefined;
    const { 0: token, index } = random.pick(candidates);
    const others = candidates.map(([other]) => other);
    return text.slice(0, index) + replace(token, random, others) + text.slice(index + token.length);
  };
}

/** The insides of brackets, by their opening bracket. */
function groupsOf(text: string): { opener: string; start: number; end: number }[] {
  const open: RegExpExecArray[] = [];
  return tokensOf(text).flatMap((token) => {
    if ("([{".includes(token[0])) open.push(token);
    const opener = ")]}".includes(token[0]) ? open.pop() : undefined;
    return opener ? [{ opener: opener[0], start: opener.index + 1, end: token.index }] : [];
  });
}

const graftGroup: Mutation = (text, random, donor) => {
  const [targets, source] = [groupsOf(text), random.oneIn(4) ? donor : text];
  if (targets.length === 0) return undefined;
  const { opener, start, end } = random.pick(targets);
  const graft = random.pick([
    { start: 0, end: 0 },
    ...groupsOf(source).filter((each) => each.opener === opener),
  ]);
  return text.slice(0, start) + source.slice(graft.start, graft.end) + text.slice(end);
};

const moveLine: Mutation = (text, random, donor) => {
  const linesOf = (text: string): string[] => text.split(text.length < 400 ? /(?<=;)/ : /(?<=\n)/);
  const lines = linesOf(text);
  const index = random.below(lines.length);
  const line = random.oneIn(5) ? random.pick(linesOf(donor)) : lines[index];
  if (!random.oneIn(3)) lines.splice(index, 1);
  if (!random.oneIn(3)) lines.splice(random.below(lines.length + 1), 0, line);
  return lines.join("");
};

const anyToken = (): boolean => true;
const keywordsLike = (token: string): string[] | undefined => KEYWORDS.find((group) => group.includes(token));

const MUTATIONS: readonly (readonly [weight: number, Mutation])[] = [
  [5, replacing(isName, (_, random, others) => random.pick(others))],
  [4, replacing(isOperand, (_, random) => random.pick(VALUES))],
  [
    4,
    replacing(
      (token) => TYPES.includes(token),
      (_, random) => random.pick(TYPES),
    ),
  ],
  [
    3,
    replacing(
      (token) => INFIXES.includes(token) && !/^[:=#]$/.test(token),
      (_, random) => random.pick(INFIXES),
    ),
  ],
  [
    2,
    replacing(
      (token) => keywordsLike(token) !== undefined,
      (token, random) => random.pick(keywordsLike(token)!),
    ),
  ],
  [2, replacing(isOperand, (token, random) => `(${random.pick(PREFIXES)} ${token})`)],
  [1, replacing(isOperand, (token, random) => token + random.pick(SUFFIXES))],
  [1, replacing(anyToken, (token, random) => `${random.pick(PREFIXES)} ${token}`)],
  [2, replacing(anyToken, (_, random, others) => (random.oneIn(2) ? "" : random.pick(others)))],
  [4, graftGroup],
  [5, moveLine],
];

function mutateBytes(text: string, random: Random): Uint8Array {
  const bytes = [...Buffer.from(text)];
  const index = random.below(bytes.length + 1);
  const inserted = random.several(0, 2, () => (random.oneIn(2) ? random.pick(BYTES) : random.below(128)));
  bytes.splice(index, random.oneIn(10) ? bytes.length : random.below(3), ...inserted);
  return Uint8Array.from(bytes);
}

export interface Mutant {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export function mutantOf(corpus: readonly (readonly Sample[])[], random: Random): Mutant {
  const [{ path: original, text }, donor] = [0, 1].map(() => random.pick(random.pick(corpus)));
  const path = `/project/${original.replace(/[^/]*$/, "mutant.mo")}`;
  if (random.oneIn(10)) return { path, bytes: mutateBytes(text, random) };
  let mutated = text;
  do {
    mutated = random.weighted(
      MUTATIONS.map(([weight, mutate]) => [weight, () => mutate(mutated, random, donor.text)]),
    );
  } while (mutated === text || random.oneIn(4));
  return { path, bytes: Buffer.from(mutated) };
}

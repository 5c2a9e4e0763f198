const REDECLARES = "it declares a name twice, counting what it includes, which moc rejects too";
const STATES_A_BUFFER = "it states an array as the value of a Buffer";
const STATES_AN_INT = "it states an Int as the value of a fixed-width integer";
const ROUNDED = "the stated Float is only near the result";
const UNBALANCED = "the stated value's brackets do not match";
const UNKNOWN_INCLUDE = "it includes a block that its file does not have";

/** The examples in base's doc comments that cannot pass, by the line of their opening fence. */
export const FAULTY_BASE_EXAMPLES: Readonly<Record<string, string>> = {
  "Array.mo:185": "it ends in a full stop, which moc rejects too",
  "Array.mo:800": REDECLARES,
  "AssocList.mo:382": REDECLARES,
  "Buffer.mo:387": REDECLARES,
  "Buffer.mo:1322": STATES_A_BUFFER,
  "Buffer.mo:1430": STATES_A_BUFFER,
  "Buffer.mo:1665": STATES_A_BUFFER,
  "Buffer.mo:1698": STATES_A_BUFFER,
  "Buffer.mo:1724": STATES_A_BUFFER,
  "Buffer.mo:1751": REDECLARES,
  "Buffer.mo:2071": REDECLARES,
  "Buffer.mo:2453": REDECLARES,
  "Buffer.mo:2607": STATES_A_BUFFER,
  "Error.mo:72": "it is a fragment that uses undefined names",
  "Float.mo:266": ROUNDED,
  "Float.mo:283": ROUNDED,
  "Float.mo:376": "compiled Motoko's exp(1.0) is one bit above Float.e",
  "Float.mo:420": "compiled Motoko writes the exponent as `e2`",
  "Float.mo:440": "compiled Motoko writes six decimals",
  "Float.mo:835": ROUNDED,
  "HashMap.mo:282": "the stated text lacks the result's final space",
  "Int16.mo:64": STATES_AN_INT,
  "Int32.mo:62": STATES_AN_INT,
  "Int32.mo:304": "it states 6 for a result of 4",
  "Int8.mo:63": STATES_AN_INT,
  "List.mo:192": UNBALANCED,
  "List.mo:299": UNBALANCED,
  "List.mo:334": "it calls a private function",
  "List.mo:556": UNBALANCED,
  "List.mo:654": "the stated value has a `?` in the wrong place",
  "Nat16.mo:29": "it states 65536, which is no Nat16",
  "Nat32.mo:330":
    "a missing `;` joins its two lines into one expression, so the first stated value is of nothing",
  "Nat8.mo:159": "it uses `Nat` without importing it",
  "RBTree.mo:283": REDECLARES,
  "Text.mo:114": "it compares mutable arrays with `==`, which moc rejects too",
  "Text.mo:150": UNKNOWN_INCLUDE,
  "Text.mo:162": UNKNOWN_INCLUDE,
  "Trie.mo:333": "it passes a Nat for an option, which moc rejects too",
  "Trie.mo:509": "it merges tries that share a key, which traps in base too",
  "Trie.mo:1301": "it puts a key that is not fresh, which traps in base too",
};

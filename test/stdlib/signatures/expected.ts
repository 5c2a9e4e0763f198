// Every way in which our signatures may differ from those of the development dependencies,
// which bundle core 2.5 and classic base.

function each(change: "added" | "deprecated", names: string): string[] {
  return names.split(/\s+/).map((name) => `${change} ${name}`);
}

/** What core 2.6.1 changes. */
export const NEWER_IN_CORE: Record<string, string[]> = {
  "core/Array": ["added toBlob", ...each("deprecated", "fromIter fromVarArray")],
  "core/Base64": ["added decode"],
  "core/Blob": each("deprecated", "fromArray fromVarArray"),
  "core/Char": ["deprecated fromNat32"],
  "core/Float": each("deprecated", "fromFloat32 fromInt"),
  "core/Float32": ["deprecated fromFloat"],
  "core/Int": each("deprecated", "fromNat fromInt8 fromInt16 fromInt32 fromInt64"),
  "core/Int8": each("deprecated", "fromInt fromInt16 fromInt32 fromInt64"),
  "core/Int16": each("deprecated", "fromInt fromInt8 fromInt32 fromInt64"),
  "core/Int32": each("deprecated", "fromInt fromInt8 fromInt16 fromInt64"),
  "core/Int64": each("deprecated", "fromInt fromInt8 fromInt16 fromInt32"),
  "core/Iter": each("deprecated", "fromArray fromVarArray"),
  "core/Nat": each("deprecated", "fromInt fromNat8 fromNat16 fromNat32 fromNat64"),
  "core/Nat8": ["deprecated fromNat"],
  "core/Nat16": each("deprecated", "fromNat fromNat8 fromNat32 fromNat64"),
  "core/Nat32": each("deprecated", "fromNat fromNat8 fromNat16 fromNat64"),
  "core/Nat64": each("deprecated", "fromNat fromNat8 fromNat16 fromNat32"),
  "core/Principal": [
    "changed fromBlob\n  ours:     local <>(Blob) -> 1:Principal\n  upstream: local <>(self : Blob) -> 1:Principal",
  ],
  "core/Text": ["deprecated fromChar"],
  "core/VarArray": ["added toBlob", ...each("deprecated", "fromArray fromIter")],
};

/** Members from previews, which no release has. */
export const FROM_PREVIEWS: Record<string, string[]> = {
  "core/Blob": each("added", "at get"),
  "base/Text": each("added", "flatMap isEmpty toLower toText toUpper"),
  "base/Stack": each(
    "added",
    `all any clear clone compare contains empty equal filter filterMap find findIndex forEach fromArray
     fromIter fromPure fromVarArray get isEmpty map peek pop push reverse reverseValues singleton size
     tabulate toArray toPure toStack toText toVarArray values`,
  ),
};

export const ADDED_MODULES = { core: [], base: ["VarArray", "pure/List"] };

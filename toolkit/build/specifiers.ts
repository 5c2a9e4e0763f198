import tokenize from "js-tokens";

/** Changes what the imports and re-exports of a TypeScript module name. Other strings and comments stay. */
export function rewriteSpecifiers(code: string, rewrite: (specifier: string) => string): string {
  let result = "";
  let previous = "";
  for (const { type, value } of tokenize(code)) {
    const isSpecifier = type === "StringLiteral" && ["from", "import", "import("].includes(previous);
    result += isSpecifier ? value[0] + rewrite(value.slice(1, -1)) + value[0] : value;
    if (type === "WhiteSpace" || type === "LineTerminatorSequence") continue;
    previous = previous === "import" && value === "(" ? "import(" : value;
  }
  return result;
}

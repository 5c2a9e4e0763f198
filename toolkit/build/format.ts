import tokenize from "js-tokens";
import type { Options } from "prettier";
import { UsageError } from "../usage-error.js";

/** Prettier's time grows with the square of the nesting, or worse. */
const DEEPEST_FORMATTED = 100;

function isTooDeep(code: string): boolean {
  let depth = 0;
  for (const { type, value } of tokenize(code)) {
    if (type !== "Punctuator") continue;
    if ("([{".includes(value) && ++depth > DEEPEST_FORMATTED) return true;
    if (")]}".includes(value)) depth--;
  }
  return false;
}

/** Formats with prettier. Only layout options count: a plugin that moved code would break source maps. */
export async function formatTypeScript(code: string, options: Options = {}): Promise<string> {
  if (isTooDeep(code)) return code;
  const [{ format }, babel, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  return format(code, {
    ...options,
    parser: "babel-ts",
    filepath: "module.ts",
    plugins: [babel, estree],
    requirePragma: false,
    checkIgnorePragma: false,
  }).catch((error: unknown) => {
    if (!(error instanceof Error && /^Invalid .* value/.test(error.message))) throw error;
    throw new UsageError(`in the prettier settings: ${error.message}`);
  });
}

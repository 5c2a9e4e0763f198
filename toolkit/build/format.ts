import type { Options } from "prettier";
import { UsageError } from "../usage-error.js";

/** Formats with prettier. Only layout options count: a plugin that moved code would break source maps. */
export async function formatTypeScript(code: string, options: Options = {}): Promise<string> {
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

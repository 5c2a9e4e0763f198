import type { Options } from "prettier";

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
  });
}

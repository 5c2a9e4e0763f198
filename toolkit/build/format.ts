import type { Options } from "prettier";

/** Formats with prettier. Only layout options count: a plugin that moved code would break source maps. */
export async function formatTypeScript(code: string, options: Options = {}): Promise<string> {
  const [{ format }, typescript, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/typescript"),
    import("prettier/plugins/estree"),
  ]);
  return format(code, {
    ...options,
    parser: "typescript",
    filepath: "module.ts",
    plugins: [typescript, estree],
    requirePragma: false,
    checkIgnorePragma: false,
  });
}

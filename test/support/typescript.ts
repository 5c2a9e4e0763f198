import { fileURLToPath } from "node:url";
import { join, normalize } from "pathe";
import ts from "typescript";

const root = normalize(fileURLToPath(new URL("../..", import.meta.url)));
/** Not on the disk. Inside the project, so that its files are ES modules and find `node_modules`. */
const folder = join(root, "in-memory");

const STRICT: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts", "lib.es2024.string.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: [],
  strict: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
  paths: { "mo2ts/*": [join(root, "stdlib/*.ts"), join(root, "stdlib/*/index.ts")] },
};

/**
 * The errors that strict `tsc` finds in `files` (text by relative path), each as `file:line: message`.
 * `mo2ts/…` is the library's source. A call takes seconds, so pass many files at once.
 */
export function typeErrors(
  files: Readonly<Record<string, string>>,
  options: ts.CompilerOptions = {},
): string[] {
  const texts = new Map(Object.entries(files).map(([path, text]) => [join(folder, path), text]));
  const settings = { ...STRICT, ...options };
  const host = ts.createCompilerHost(settings);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.directoryExists = (path) => path.startsWith(folder) || ts.sys.directoryExists(path);
  const program = ts.createProgram([...texts.keys()], settings, host);
  const diagnostics = [...texts.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  return [...program.getOptionsDiagnostics(), ...diagnostics].map(({ file, start = 0, messageText }) => {
    const place =
      file &&
      `${file.fileName.slice(folder.length + 1)}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
    return `${place ?? "options"}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

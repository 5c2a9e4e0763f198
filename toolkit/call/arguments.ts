// Written arguments become a module that passes them to a receiver with the callee's parameters:
//   import $receiver …; module { public func arguments() = $receiver.take(arguments) }
import { checkModule } from "../../checker/index.js";
import type { CheckedModule } from "../../checker/tree.js";
import { functionOf, recordOf, UNIT } from "../../checker/types.js";
import type * as Syntax from "../../parser/ast.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import { Source } from "../../parser/source.js";
import type { Library } from "../host.js";
import type { LoadedModule } from "../load/loader.js";
import { emptyModule } from "../load/synthetic.js";
import type { Program, Workspace } from "../load/workspace.js";
import { evaluate } from "../run/evaluate.js";
import type { Executable } from "../run/executable.js";
import { UsageError } from "../usage-error.js";
import type { WrittenArguments } from "./syntax.js";

/** No Motoko name has a `$`. */
const RECEIVER = "$receiver";
const RECEIVER_PATH = "call/receiver";

/** Checks the arguments. They can name the imports of `actor`'s file, and any module of core. */
export function checkArguments(written: WrittenArguments, actor: Program, workspace: Workspace): Program {
  const { source } = written;
  const words = new Set(source.text.match(/\w+/g));
  const imports = new Map(namedImportsOf(actor).filter(([name]) => words.has(name)));
  const coreNames = workspace.host.library
    .list("core")
    .filter((name) => words.has(name) && !imports.has(name));
  const core = workspace.load({
    path: actor.main.location.path,
    content: coreNames.map((name) => `import ${name} "mo:core/${name}";`).join(""),
    options: { edition: actor.inferredEdition ?? actor.options.edition },
  });
  for (const [name, module] of namedImportsOf(core)) imports.set(name, module);
  imports.set(RECEIVER, receiverFor(written));

  const program = moduleAround(written.argument, [...imports.keys()]);
  const checked = checkModule({ identity: { source }, program, role: "library", imports });
  const diagnostics = checked.diagnostics.map(withPrincipalHint);
  const main: LoadedModule = { location: actor.main.location, checked, diagnostics, dependencies: [] };
  return { main, modules: [...actor.modules, ...core.modules, main], diagnostics, options: actor.options };
}

/** The values of checked and linked arguments. A trap is thrown. */
export async function evaluateArguments(
  executable: Executable,
  library: Library,
): Promise<readonly unknown[]> {
  let values: readonly unknown[] | undefined;
  const receiver = { take: (...given: unknown[]) => void (values = given) };
  const load = async (path: string): Promise<object> =>
    path === RECEIVER_PATH ? receiver : library.load(path);
  const exports = await evaluate(executable, { ...library, load });
  (exports.arguments as () => void)();
  if (values === undefined) throw new UsageError("an argument must have a value, so it cannot `return`");
  return values;
}

function namedImportsOf({ main }: Program): [name: string, module: CheckedModule][] {
  return (main.checked?.imports ?? []).flatMap(({ url, pattern, module }) =>
    pattern.kind === "bind" && !url.startsWith("canister:") ? [[pattern.binding.name, module]] : [],
  );
}

function receiverFor({ parameters }: WrittenArguments): CheckedModule {
  const take = functionOf(
    parameters.map(({ type }) => type),
    UNIT,
  );
  return {
    ...emptyModule(RECEIVER_PATH),
    identity: { source: new Source(RECEIVER_PATH, ""), builtin: RECEIVER_PATH },
    type: { ...recordOf({ take }), sort: "module" },
  };
}

/** Each import's address is its name. */
function moduleAround(argument: Syntax.Expression, imported: readonly string[]): Syntax.Program {
  const span = { start: argument.start, end: argument.end };
  const before = { start: 0, end: 0 };
  const name = (text: string): Syntax.Name => ({ ...before, text });
  const target: Syntax.Expression = { kind: "variable", ...span, name: name(RECEIVER) };
  const pass: Syntax.FunctionLiteral = {
    kind: "function",
    ...span,
    sort: "local",
    name: name("arguments"),
    typeParameters: { system: false, list: [] },
    parameter: { kind: "tuple", ...before, items: [] },
    hasBlockBody: false,
    body: { kind: "call", ...span, callee: { kind: "dot", ...span, target, name: name("take") }, argument },
  };
  const declare = (expression: Syntax.Expression): Syntax.Declaration => ({
    kind: "expression",
    ...span,
    expression,
  });
  const members: Syntax.Member[] = [{ ...span, visibility: "public", declaration: declare(pass) }];
  return {
    ...span,
    imports: imported.map((url) => ({
      ...before,
      url,
      pattern: { kind: "variable", ...before, name: name(url) },
    })),
    declarations: [declare({ kind: "object", ...span, sort: "module", persistent: false, members })],
    comments: [],
  };
}

/** Users of dfx write a principal as Candid does, or as a plain text. */
function withPrincipalHint(diagnostic: Diagnostic): Diagnostic {
  const { source, span, notes = [] } = diagnostic;
  const text = source.text.slice(span.start, span.end);
  const isPrincipal = text === "principal" || (text.startsWith('"') && notes.includes("expected: Principal"));
  return isPrincipal ? { ...diagnostic, hint: 'write a principal as Principal.fromText("…")' } : diagnostic;
}

// From a test's parts to the one program that runs.
import type * as Syntax from "../../parser/ast.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import { parse } from "../../parser/index.js";
import type { ParsedFile } from "../load/loader.js";
import { addAssertions } from "./assertions.js";
import type { TestCase } from "./cases.js";
import type { Composition } from "./composition.js";
import { withEntryCall } from "./entry-call.js";

export function assemble({ kind, expects }: TestCase, composition: Composition): ParsedFile {
  const { source } = composition;
  const results = composition.spans.map((span) => parse(composition.isolate(span)));
  const diagnostics: Diagnostic[] = results.flatMap((result) => result.diagnostics);
  const programs = results.flatMap(({ program }) => program ?? []);
  if (programs.length < results.length) return { source, syntax: undefined, diagnostics };

  const declarations = programs.flatMap(({ declarations }, index) =>
    index < programs.length - 1 ? withoutResult(declarations) : declarations,
  );
  const program: Syntax.Program = {
    start: 0,
    end: source.text.length,
    imports: mergeImports(programs, source.text),
    declarations: withEntryCall(declarations, kind === "file" ? "runTests" : "main"),
    comments: programs.flatMap((each) => each.comments),
  };
  // An example that must be rejected has to be so for a fault of its own.
  if (expects === "rejection") return { source, syntax: program, diagnostics };
  return {
    source,
    syntax: addAssertions(program, composition, kind === "example", diagnostics),
    diagnostics,
  };
}

/** A part's import replaces the import of the same names by a part before it. */
function mergeImports(programs: readonly Syntax.Program[], text: string): Syntax.Import[] {
  const keyOf = ({ pattern }: Syntax.Import): string =>
    text.slice(pattern.start, pattern.end).replace(/\s+/g, "");
  return programs.reduce<Syntax.Import[]>((earlier, { imports }) => {
    const keys = new Set(imports.filter(({ pattern }) => pattern.kind !== "wildcard").map(keyOf));
    return [...earlier.filter((each) => !keys.has(keyOf(each))), ...imports];
  }, []);
}

/** An included block may end in the value that it shows as an example of its own. */
function withoutResult(declarations: readonly Syntax.Declaration[]): readonly Syntax.Declaration[] {
  const last = declarations.at(-1);
  if (last?.kind !== "expression" || ["function", "object", "ignore"].includes(last.expression.kind))
    return declarations;
  const { start, end, expression: operand } = last;
  return declarations.with(-1, { ...last, expression: { kind: "ignore", start, end, operand } });
}

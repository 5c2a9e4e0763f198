import type { Diagnostic } from "../parser/diagnostic.js";
import type { Program } from "../toolkit/load/workspace.js";
import { diagnosticData } from "../toolkit/report/data.js";
import { renderDiagnostic } from "../toolkit/report/render.js";
import { STDERR } from "../toolkit/run/descriptor.js";
import type { Context } from "./invocation.js";
import { say, usesColour, writeError } from "./terminal.js";

export function diagnosticsAsJson(diagnostics: readonly Diagnostic[]): string {
  return `${JSON.stringify(diagnostics.map(diagnosticData))}\n`;
}

/** Prints diagnostics on stderr. */
export function reportDiagnostics(diagnostics: readonly Diagnostic[], { format }: Context): void {
  if (diagnostics.length === 0) return;
  if (format === "json") return writeError(diagnosticsAsJson(diagnostics));
  const colour = usesColour(STDERR);
  writeError(diagnostics.map((diagnostic) => `${renderDiagnostic(diagnostic, colour)}\n`).join("\n"));
}

/** Says which programs were read in an older edition that nobody asked for. */
export function reportInferredEditions(programs: readonly Program[]): void {
  for (const edition of new Set(programs.flatMap(({ inferredEdition }) => inferredEdition ?? []))) {
    const [first, ...others] = programs.filter(({ inferredEdition }) => inferredEdition === edition);
    const name = first.main.checked?.identity.source.path;
    const subject = others.length === 0 ? name : `${name} and ${others.length} more`;
    say(`using the older edition ${edition} of mo:core for ${subject}, which the current one rejects`);
  }
}

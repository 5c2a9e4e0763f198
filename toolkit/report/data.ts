import type { Diagnostic } from "../../parser/diagnostic.js";
import type { Source, Span } from "../../parser/source.js";
import type * as Results from "../results.js";
import type { LocatedTrap } from "../run/link.js";
import { renderDiagnostic, renderTrap } from "./render.js";

function placeOf(source: Source, span: Span): Results.Place {
  return { file: source.path, start: source.positionAt(span.start), end: source.positionAt(span.end) };
}

export function diagnosticData(diagnostic: Diagnostic): Results.Diagnostic {
  const { severity, code, source, span, message, notes = [], hint } = diagnostic;
  return {
    severity,
    code,
    ...placeOf(source, span),
    message,
    notes,
    hint,
    rendered: renderDiagnostic(diagnostic),
  };
}

export function trapData(trap: LocatedTrap): Results.Trap {
  const stack = trap.stack.map(({ source, span, functionName }) => ({
    ...placeOf(source, span),
    functionName,
  }));
  return { message: trap.message, stack, rendered: renderTrap(trap) };
}

import picocolors from "picocolors";
import type { Origin } from "../../emitter/options.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import type { LocatedTrap } from "../run/link.js";
import { codeFrame, harmless } from "./code-frame.js";

const MOST_FRAMES = 20;

/** moc's first line, a code frame, the notes and the hint. */
export function renderDiagnostic(diagnostic: Diagnostic, colour = false): string {
  const { severity, category, code, source, span, message, notes = [], hint } = diagnostic;
  const { bold, cyan, dim, red, yellow } = picocolors.createColors(colour);
  const mark = severity === "error" ? red : yellow;
  const kind = severity === "error" ? `${category} error` : "warning";
  return [
    `${bold(harmless(source.describe(span)))}: ${mark(`${kind} [${code}]`)}, ${harmless(message)}`,
    ...codeFrame(source, span, { dim, mark }),
    ...notes.flatMap((note) => note.split("\n")).map((line) => `  ${harmless(line)}`),
    ...(hint === undefined ? [] : [`  ${cyan("hint:")} ${harmless(hint)}`]),
  ].join("\n");
}

/** The place and the message, a code frame and the Motoko call stack. */
export function renderTrap({ message, stack }: LocatedTrap, colour = false): string {
  const { bold, dim, red } = picocolors.createColors(colour);
  const text = `${red("trap:")} ${message.split("\n").map(harmless).join("\n")}`;
  if (stack.length === 0) return text;
  const [{ source, span }] = stack;
  const frames = renderFrames(stack);
  return [
    `${bold(harmless(source.describe(span)))}: ${text}`,
    ...codeFrame(source, span, { dim, mark: red }),
    ...frames.slice(0, MOST_FRAMES).map((frame) => `  ${frame}`),
    ...(frames.length > MOST_FRAMES ? ["  …"] : []),
  ].join("\n");
}

function renderFrame({ source, span, functionName }: Origin): string {
  const { line, column } = source.positionAt(span.start);
  const place = `${harmless(source.path)}:${line}.${column}`;
  return functionName === undefined ? `at ${place}` : `at ${functionName} (${place})`;
}

/** Equal frames in a row become one. Outside a function they are no recursion, but closures of emitted code. */
function renderFrames(stack: readonly Origin[]): string[] {
  const frames = stack.map(renderFrame);
  return frames.flatMap((frame, index) => {
    if (frame === frames[index - 1]) return [];
    return frame === frames[index + 1] && stack[index].functionName ? `${frame}, repeatedly` : frame;
  });
}

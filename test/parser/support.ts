import type { Program } from "../../parser/ast.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import { parse, type ParseOptions } from "../../parser/index.js";
import { Source } from "../../parser/source.js";

export function programOf(text: string, options?: ParseOptions): Program {
  const { program, diagnostics } = parse(new Source("test.mo", text), options);
  if (!program) throw new Error(diagnostics[0].message);
  return program;
}

export function errorOf(text: string): Diagnostic & { place: string } {
  const source = new Source("test.mo", text);
  const { program, diagnostics } = parse(source);
  if (program) throw new Error(`${text} was accepted`);
  const { line, column } = source.positionAt(diagnostics[0].span.start);
  return { ...diagnostics[0], place: `${line}.${column}` };
}

export function expressionOf(text: string) {
  return programOf(text).declarations[0].expression;
}

/** A tree on one line: `(kind fields…)`, without spans and without absent, false or empty fields. */
export function sketch(node): string {
  if (Array.isArray(node)) return `[${node.map(sketch).join(" ")}]`;
  if (typeof node !== "object") return String(node);
  if ("text" in node) return node.text;
  if (node.kind === "variable") return node.name.text;
  if (node.kind === "expression") return sketch(node.expression);
  if (node.kind === "literal" && !node.sign) return String(node.literal.value ?? null);
  if (node.kind === "path" && node.arguments.length === 0) return node.path.map(sketch).join(".");
  const parts = Object.entries(node).flatMap(([key, value]) => {
    if (["start", "end", "raw", "hasBlockBody"].includes(key) || value === undefined || value === false)
      return [];
    if (value === "local" || value.length === 0 || (value.list?.length === 0 && !value.system)) return [];
    return value === true ? key : sketch(value);
  });
  return `(${(node.operator && node.left ? parts.slice(1) : parts).join(" ")})`;
}

export function sketchOf(text: string, options?: ParseOptions): string {
  return programOf(text, options).declarations.map(sketch).join("; ");
}

// The Motoko that `mo2ts call` gets on its command line.
import { normalize } from "../../checker/expand.js";
import { suggestName } from "../../checker/near-names.js";
import { printType } from "../../checker/print-type.js";
import type { Parameter } from "../../checker/types.js";
import type { Expression, Program } from "../../parser/ast.js";
import type { Diagnostic } from "../../parser/diagnostic.js";
import { parse } from "../../parser/index.js";
import { Source, type Span } from "../../parser/source.js";
import type { Target } from "./target.js";

/** The arguments of a method or an actor class, as written. */
export interface WrittenArguments {
  readonly source: Source;
  readonly callee: string;
  readonly parameters: readonly Parameter[];
  readonly argument: Expression;
}

export type Parsed = WrittenArguments | { readonly errors: readonly Diagnostic[] };

export function signatureOf(callee: string, parameters: readonly Parameter[]): string {
  const list = parameters.map(({ name, type }) => `${name ? `${name} : ` : ""}${printType(type)}`);
  return `${callee}(${list.join(", ")})`;
}

function soleExpression(program: Program | undefined): Expression | undefined {
  const [first] =
    program?.imports.length === 0 && program.declarations.length === 1 ? program.declarations : [];
  return first?.kind === "expression" ? first.expression : undefined;
}

function refuse(
  source: Source,
  span: Span,
  problem: Omit<Diagnostic, "severity" | "source" | "span">,
): Parsed {
  return { errors: [{ severity: "error", source, span, ...problem }] };
}

function malformed(source: Source, message: string, hint: string): Parsed {
  const span = { start: 0, end: source.text.length };
  return refuse(source, span, { category: "syntax", code: "T0200", message, hint });
}

/** `method(arguments)`, or a method's name alone. */
export function parseCall(text: string, target: Target): Parsed {
  const source = new Source("call", text);
  const { program, diagnostics } = parse(source);
  if (program === undefined) return { errors: diagnostics };
  const whole = soleExpression(program);
  const call = whole?.kind === "call" && !whole.attributes && !whole.typeArguments ? whole : undefined;
  const callee = call?.callee ?? whole;
  if (callee?.kind !== "variable")
    return malformed(source, "expected one call of a method", "write it as 'method(first, second)'");

  const { name } = callee;
  const parameters = target.methods.get(name.text);
  if (parameters === undefined) {
    const names = [...target.methods.keys()];
    return refuse(source, name, {
      category: "type",
      code: "M0072",
      message: `${target.name} has no public method \`${name.text}\``,
      notes: names.length > 0 ? [`its methods: ${names.join(", ")}`] : [],
      hint: suggestName(name.text, names),
    });
  }
  const argument = call?.argument ?? { kind: "tuple", start: name.start, end: name.end, items: [] };
  return counted({ source, callee: name.text, parameters, argument });
}

/** An actor class's arguments, with or without parentheses around them. */
export function parseInit(text: string, { name, parameters }: Target): Parsed {
  let source = new Source("--init", text);
  let argument = soleExpression(parse(source).program);
  if (argument === undefined) {
    source = new Source(source.path, `(${text})`);
    const { program, diagnostics } = parse(source);
    if (program === undefined) return { errors: diagnostics };
    argument = soleExpression(program);
  }
  if (argument === undefined) return malformed(source, "expected arguments", "write them as 'first, second'");
  return counted({ source, callee: name, parameters, argument });
}

/** The checker would speak of tuples here. */
function counted(written: WrittenArguments): Parsed {
  const { source, callee, parameters, argument } = written;
  const count = argument.kind === "tuple" ? argument.items.length : 1;
  if (count === parameters.length || isOneTuple(written)) return written;
  return refuse(source, argument, {
    category: "type",
    code: "M0233",
    message: `${callee} takes ${parameters.length} argument${parameters.length === 1 ? "" : "s"}, not ${count}`,
    notes: [`expected: ${signatureOf(callee, parameters)}`],
  });
}

/** Motoko lets a tuple stand for a list of arguments, and a list for a tuple. */
function isOneTuple({ parameters, argument }: WrittenArguments): boolean {
  if (parameters.length === 1) return normalize(parameters[0].type).kind === "tuple";
  return argument.kind === "parenthesized" && argument.expression.kind === "tuple";
}

import { SCRIPT_PARAMETER, type EmittedModule, type Format } from "../options.js";
import { nameTarget, object, property, reference } from "./build.js";
import { chooseLabels } from "./labels.js";
import { chooseNames } from "./names.js";
import { ExpressionPrinter } from "./print-expressions.js";
import { quote } from "./spelling.js";
import type * as Ts from "./tree.js";
import { namesDeclaredBy } from "./walk.js";
import { onlyStatementOf } from "./writer.js";

export function printModule(module: Ts.Module, format: Format): Omit<EmittedModule, "diagnostics"> {
  chooseNames(module);
  const printer = new ModulePrinter(module, format);
  printer.print();
  return { code: printer.writer.code, mappings: printer.writer.mappings, imports: printer.imports };
}

/** The last layer of the printer: statements, imports and exports. */
class ModulePrinter extends ExpressionPrinter {
  readonly imports: string[] = [];
  readonly #module: Ts.Module;
  readonly #isScript: boolean;
  readonly #labelledJumps: ReadonlySet<Ts.Statement>;

  constructor(module: Ts.Module, format: Format) {
    super(format === "typescript");
    this.#module = module;
    this.#isScript = format === "script";
    this.#labelledJumps = chooseLabels(module);
  }

  print(): void {
    const { statements, exports } = this.#module;
    if (this.#isScript) {
      const values = object(exports.map(({ key, name }) => property(key, reference(name))));
      this.#line('"use strict";');
      return this.#statements([
        ...statements,
        { kind: "return", value: object([property("exports", values)]) },
      ]);
    }
    const unexported = new Set(exports.filter(({ key, name }) => key === name.text).map(({ name }) => name));
    const exportedInPlace = new Set<Ts.Name>();
    for (const statement of statements) {
      const names = namesDeclaredBy(statement);
      const isExported = names.length > 0 && names.every((name) => unexported.has(name));
      if (isExported) for (const name of names) exportedInPlace.add(name);
      this.#commented(statement, isExported ? "export " : "");
    }
    const rest = exports.filter(({ key, name }) => key !== name.text || !exportedInPlace.has(name));
    const main = rest.find(({ key, name }) => key === "default" && exportedInPlace.has(name));
    if (main) this.#line(`export default ${main.name.text};`);
    const listed = rest.filter((entry) => entry !== main);
    const isModule = exportedInPlace.size > 0 || statements.some(({ kind }) => kind.startsWith("import"));
    if (listed.length === 0 && isModule) return;
    const entries = listed.map(({ key, name }) => spellEntry(name.text, key, name.meaning === "type"));
    this.writer.blankLine();
    this.#line(entries.length === 0 ? "export {};" : `export { ${entries.join(", ")} };`);
  }

  #line(text: string): void {
    this.write(text);
    this.writer.endLine();
  }

  #statements(statements: readonly Ts.Statement[]): void {
    for (const statement of statements) this.#commented(statement);
  }

  #commented(statement: Ts.Statement, prefix = ""): void {
    this.writer.commented(statement, () => {
      this.writer.mark(statement.origin);
      if (prefix) this.write(prefix);
      this.#statement(statement);
    });
  }

  protected block({ statements }: Ts.Block): void {
    this.write("{");
    if (statements.length > 0) this.writer.indented(() => this.#statements(statements));
    this.write("}");
  }

  #statement(statement: Ts.Statement): void {
    switch (statement.kind) {
      case "empty":
        return;
      case "block":
        this.#label(statement.label);
        return this.block(statement);
      case "declare":
        this.write(`${statement.keyword} `);
        this.target(statement.target);
        this.annotation(statement.type);
        return this.#end(" = ", statement.value);
      case "assign":
        this.leadingExpression(statement.target);
        return this.#end(` ${statement.operator ?? ""}= `, statement.value);
      case "expression":
        this.leadingExpression(statement.expression);
        return this.write(";");
      case "function":
        this.write(`${statement.isAsync ? "async " : ""}function ${statement.name.text}`);
        this.signature(statement);
        return this.#clause(" ", statement.body);
      case "typeAlias":
        this.write(`type ${statement.name.text}`);
        this.typeParameters(statement.typeParameters);
        this.write(" = ");
        this.type(statement.type);
        return this.write(";");
      case "return":
      case "throw":
        this.write(statement.kind);
        return this.#end(" ", statement.value);
      case "break":
      case "continue":
        this.write(statement.kind);
        return this.write(this.#labelledJumps.has(statement) ? ` ${statement.label.text};` : ";");
      case "if":
        return this.#if(statement);
      case "switch":
        this.#label(statement.label);
        this.#header("switch", statement.subject);
        this.write(" {");
        this.writer.indented(() => statement.clauses.forEach((clause) => this.#case(clause)));
        return this.write("}");
      case "try": {
        const { body, handler, finalizer } = statement;
        this.#clause("try ", body);
        if (handler) this.#clause(handler.name ? ` catch (${handler.name.text}) ` : " catch ", handler.body);
        return finalizer && this.#clause(" finally ", finalizer);
      }
      case "importNamespace":
      case "importMembers":
        return this.#import(statement);
      default:
        this.#label(statement.label);
        return this.#loop(statement);
    }
  }

  #end(separator: string, value: Ts.Expression | undefined): void {
    if (value) {
      this.write(separator);
      this.expression(value);
    }
    this.write(";");
  }

  #label(label: Ts.JumpTarget | undefined): void {
    if (label?.text) this.write(`${label.text}: `);
  }

  #header(keyword: string, operand: Ts.Expression): void {
    this.write(`${keyword} (`);
    this.expression(operand);
    this.write(")");
  }

  #clause(introduction: string, body: Ts.Block): void {
    this.write(introduction);
    this.block(body);
  }

  #if({ condition, consequent, alternative }: Ts.If, isChained = false): void {
    this.#header("if", condition);
    const only = onlyStatementOf(consequent);
    if (only && !alternative && !isChained && isBrief(only)) {
      this.write(" ");
      this.writer.mark(only.origin);
      return this.#statement(only);
    }
    this.#clause(" ", consequent);
    if (!alternative) return;
    const next = onlyStatementOf(alternative);
    if (next?.kind !== "if") return this.#clause(" else ", alternative);
    this.write(" else ");
    this.#if(next, true);
  }

  #case(clause: Ts.Clause): void {
    const { tests, body } = clause;
    this.writer.commented(clause, () => {
      if (tests.length === 0) this.write("default:");
      tests.forEach((test, index) => {
        if (index > 0) this.writer.endLine();
        this.write("case ");
        this.expression(test);
        this.write(":");
      });
      if (body.statements.some((statement) => namesDeclaredBy(statement).length > 0)) this.#clause(" ", body);
      else this.writer.indented(() => this.#statements(body.statements));
    });
  }

  #loop(loop: Ts.Loop): void {
    switch (loop.kind) {
      case "doWhile":
        this.#clause("do ", loop.body);
        this.#header(" while", loop.condition);
        return this.write(";");
      case "while":
        this.#header("while", loop.condition);
        break;
      case "for":
        this.write(`for (let ${loop.counter.text}`);
        this.#end(" = ", loop.start);
        this.#end(" ", loop.condition);
        this.write(` ${loop.counter.text}${loop.step})`);
        break;
      case "forOf":
        this.write("for (const ");
        this.target(loop.target);
        this.write(" of ");
        this.expression(loop.iterable);
        this.write(")");
    }
    this.#clause(" ", loop.body);
  }

  #import(statement: Ts.Import): void {
    const { specifier } = statement;
    const isNamespace = statement.kind === "importNamespace";
    const typeOnly = isNamespace ? statement.typeOnly : statement.members.every((member) => member.typeOnly);
    if (!typeOnly && !this.imports.includes(specifier)) this.imports.push(specifier);
    if (this.#isScript) {
      this.write("const ");
      if (isNamespace) {
        this.write(statement.name.text);
      } else {
        const fields = statement.members.map(({ key, name }) => ({ key, target: nameTarget(name) }));
        this.target({ kind: "objectTarget", fields });
      }
      return this.write(` = ${SCRIPT_PARAMETER}[${this.imports.indexOf(specifier)}];`);
    }
    const spellMember = (member: Ts.ImportedMember): string =>
      spellEntry(member.key, member.name.text, member.typeOnly && !typeOnly);
    const bound = isNamespace
      ? `* as ${statement.name.text}`
      : `{ ${statement.members.map(spellMember).join(", ")} }`;
    this.write(`import ${typeOnly ? "type " : ""}${bound} from ${quote(specifier)};`);
  }
}

function spellEntry(from: string, to: string, isType: boolean): string {
  return `${isType ? "type " : ""}${from === to ? from : `${from} as ${to}`}`;
}

const BRIEF_KINDS = new Set(["return", "throw", "break", "continue", "assign", "expression"]);
const BRIEF_SOURCE_LENGTH = 50;

/** Whether it reads well on the line of its `if`. */
function isBrief({ kind, origin }: Ts.Statement): boolean {
  return BRIEF_KINDS.has(kind) && (!origin || origin.span.end - origin.span.start <= BRIEF_SOURCE_LENGTH);
}

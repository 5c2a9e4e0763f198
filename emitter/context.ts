import type { Binding, CheckedModule, Label } from "../checker/tree.js";
import type { Type } from "../checker/types.js";
import type { Diagnostic } from "../parser/diagnostic.js";
import type { Source, Span } from "../parser/source.js";
import { ActorState } from "./actors/state.js";
import { Body } from "./body.js";
import { Captures } from "./captures.js";
import { CommentCursor } from "./comments.js";
import { Imports, namespaceNameOf, RUNTIME } from "./imports.js";
import { DISCARD, type Destination } from "./lower/destination.js";
import type { SelfCalls } from "./lower/tail-calls.js";
import type { Misreadings } from "./misreadings/index.js";
import type { EmitOptions, Origin } from "./options.js";
import { Shapes } from "./shapes.js";
import { call, createName, pureCall, reference } from "./ts/build.js";
import type * as Ts from "./ts/tree.js";
import { TypeTranslator } from "./typing/translate.js";

/** The function, or `async` block, being lowered. */
export interface Frame {
  /** Of the innermost named function. */
  readonly name?: string;
  /** Where `return` sends its value. */
  readonly result: Destination;
  /** Absent where a call to the function itself must stay a call, such as inside `try`. */
  readonly selfCalls?: SelfCalls;
}

/** A loop or a labelled block being lowered. */
export interface Exit {
  readonly label: Ts.JumpTarget;
  /** Where `break` sends its value. */
  readonly destination: Destination;
  isBroken: boolean;
  isContinued: boolean;
}

/** Everything that lowering one module shares. */
export class Context {
  readonly module: CheckedModule;
  readonly options: EmitOptions;
  /** Whether types will be printed. If not, nothing need be done for TypeScript's sake. */
  readonly typed: boolean;
  /** The nodes that TypeScript misread when they were last lowered. */
  readonly misread: Misreadings;
  readonly diagnostics: Diagnostic[] = [];
  readonly captures: Captures;
  readonly imports: Imports;
  readonly types: TypeTranslator;
  readonly shapes = new Shapes(this, { keepsAliases: false });
  /** For what is encoded as Candid. */
  readonly candidShapes = new Shapes(this, { keepsAliases: true });
  readonly actors = new ActorState();
  readonly exits = new Map<Label, Exit>();
  readonly topLevel = new Body();
  /** Of values. */
  readonly exports: Ts.Export[] = [];
  /** Type aliases from inside the current top-level statement, which go before it. */
  readonly hoisted: Ts.Statement[] = [];
  /** Variables that get no declaration, since another expression holds their value. */
  readonly aliases = new Map<Binding, Ts.Expression>();
  /** The constants that were declared with a literal. */
  readonly constants = new Map<Ts.Name, Ts.Expression>();
  /** The members of the file's module, for code that names them through the module's own name. */
  readonly ownMembers = new Map<string, Binding>();
  /** The file that spans point into. */
  source: Source;
  comments: CommentCursor;
  frame: Frame = { result: DISCARD };
  readonly #names = new Map<Binding, Ts.Name>();

  constructor(module: CheckedModule, options: EmitOptions, misread: Misreadings) {
    this.module = module;
    this.options = options;
    this.typed = options.format === "typescript";
    this.misread = misread;
    this.source = module.identity.source;
    this.comments = new CommentCursor(this.source.text, this.typed ? module.comments : []);
    this.captures = new Captures(module);
    this.imports = new Imports(options);
    this.types = new TypeTranslator(this);
  }

  /** `traits` count only the first time. */
  nameOf(binding: Binding, traits?: Partial<Ts.Name>): Ts.Name {
    let name = this.#names.get(binding);
    if (name === undefined) {
      name =
        this.#importedName(binding) ??
        createName(binding.name, {
          rank: "source",
          mutable: binding.mutable,
          nesting: this.captures.nestingOf(binding),
          ...traits,
        });
      this.#names.set(binding, name);
    }
    return name;
  }

  get namedBindings(): ReadonlyMap<Binding, Ts.Name> {
    return this.#names;
  }

  isNamed(binding: Binding): boolean {
    return this.#names.has(binding);
  }

  #importedName({ name, imported }: Binding): Ts.Name | undefined {
    if (imported === undefined) return undefined;
    const { identity, body } = imported.module;
    // A blob and a canister are values of this module, not modules to import.
    if (body.kind === "blob" || (body.kind === "signature" && identity.builtin === undefined))
      return undefined;
    const specifier = this.imports.specifierOf(identity);
    if (imported.member !== undefined) return this.imports.member(specifier, this.key(imported.member), name);
    return this.imports.namespace(specifier, /^[A-Za-z_]\w*$/.test(name) ? name : namespaceNameOf(identity));
  }

  read(binding: Binding): Ts.Expression {
    return this.aliases.get(binding) ?? reference(this.nameOf(binding));
  }

  /** The property that holds a field. Where there are futures, no value may look like a promise. */
  key(field: string): string {
    return field === "then" && this.options.journaled ? "then$" : field;
  }

  /** Absent when types are not printed. */
  annotation(type: Type): Ts.Type | undefined {
    return this.typed ? this.types.translate(type) : undefined;
  }

  origin(span: Span): Origin {
    return { source: this.source, span, functionName: this.frame.name };
  }

  runtime(name: string, specifier = RUNTIME): Ts.Expression {
    return reference(this.imports.member(specifier, name));
  }

  callRuntime(name: string, ...operands: Ts.Expression[]): Ts.Call {
    return call(this.runtime(name), ...operands);
  }

  /** For helpers that never trap and whose result depends on their operands alone. */
  callPure(name: string, ...operands: Ts.Expression[]): Ts.Call {
    return pureCall(this.runtime(name), ...operands);
  }

  inFrame<Result>(frame: Frame, lower: () => Result): Result {
    const outer = this.frame;
    this.frame = frame;
    const result = lower();
    this.frame = outer;
    return result;
  }

  refuse(span: Span, problem: Pick<Diagnostic, "code" | "message" | "hint">): void {
    this.diagnostics.push({
      severity: "error",
      category: "translation",
      source: this.source,
      span,
      ...problem,
    });
  }
}

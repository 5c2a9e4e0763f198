// Named types, whose bodies are resolved on first use so that they can refer to each other.
import type * as Syntax from "../../parser/ast.js";
import type { Span } from "../../parser/source.js";
import {
  INVALID,
  type ModuleIdentity,
  type Type,
  type TypeDefinition,
  type TypeParameter,
} from "../types.js";
import { withNewScope, type Context } from "./context.js";
import { inferringType, phaseOf } from "./forward.js";
import { resolveType } from "./resolve-type.js";
import type { Scope } from "./scope.js";
import { createTypeParameters, declareTypeParameters } from "./type-parameters.js";

export class Definition implements TypeDefinition {
  readonly name: string;
  readonly module: ModuleIdentity;
  readonly span: Span;
  readonly owners: readonly string[];
  readonly isExported: boolean;
  /** Where faults of a whole group of definitions are reported. */
  readonly block: Span;
  readonly scope: Scope;
  readonly #parameterSyntax: readonly Syntax.TypeParameter[];
  readonly #parameters: TypeParameter[];
  readonly #outer: Context;
  readonly #resolve: (context: Context) => Type;
  #context: Context | undefined;
  #body: Type | undefined;
  #state: "unresolved" | "resolving" | "checkingHead" | "resolved" = "unresolved";

  constructor(
    header: Span & { name: string; parameters: readonly Syntax.TypeParameter[]; block: Span },
    outer: Context,
    resolve: (context: Context) => Type,
  ) {
    this.name = header.name;
    this.module = outer.file.identity;
    this.span = { start: header.start, end: header.end };
    this.owners = outer.owners;
    this.isExported = outer.isExported;
    this.block = header.block;
    this.scope = outer.scope;
    this.#parameterSyntax = header.parameters;
    this.#parameters = createTypeParameters(header.parameters);
    this.#outer = outer;
    this.#resolve = resolve;
    outer.file.definitions.push(this);
    outer.file.defer(() => void this.body);
  }

  /** The context of its body, which has its parameters. */
  get context(): Context {
    if (this.#context) return this.#context;
    const context = (this.#context = withNewScope(inferringType(this.#outer)));
    context.file.during(phaseOf(context, "types"), () =>
      declareTypeParameters(this.#parameterSyntax, context, this.#parameters),
    );
    return context;
  }

  get parameters(): readonly TypeParameter[] {
    if (this.#parameters.length > 0) void this.context;
    return this.#parameters;
  }

  get isResolving(): boolean {
    return this.#state === "resolving";
  }

  get body(): Type {
    if (this.#state !== "unresolved") return this.#body ?? this.#reportCycle();
    const { context } = this;
    // A bound can mention the definition itself, and so resolve it.
    if (this.#body) return this.#body;
    return context.file.during(phaseOf(context, "types"), () => this.#resolveBody(context));
  }

  #resolveBody(context: Context): Type {
    this.#state = "resolving";
    this.#body = this.#resolve(context);
    this.#state = "checkingHead";
    if (Definition.#headOf(this.#body) === undefined) {
      context.file.error(this.block, "M0157", `the type \`${this.name}\` only ever stands for itself`);
      this.#body = INVALID;
    }
    this.#state = "resolved";
    return this.#body;
  }

  #reportCycle(): Type {
    this.#outer.file.error(
      this.span,
      "M0168",
      `the type \`${this.name}\` is needed to work out its own definition`,
    );
    return INVALID;
  }

  /** The first part of `type` that is not an alias, without substituting; undefined if there is none. */
  static #headOf(type: Type): Type | undefined {
    if (type.kind !== "named") return type;
    const { definition } = type;
    if (definition instanceof Definition && definition.#state === "checkingHead") return undefined;
    if (definition instanceof Definition && definition.isResolving) return type;
    const head = Definition.#headOf(definition.body);
    const position = head?.kind === "parameter" ? definition.parameters.indexOf(head) : -1;
    return position < 0 ? head : Definition.#headOf(type.arguments[position]);
  }
}

export function defineAlias(syntax: Syntax.TypeDeclaration, context: Context, block: Span): Definition {
  const header = {
    start: syntax.start,
    end: syntax.end,
    name: syntax.name.text,
    parameters: syntax.parameters,
    block,
  };
  return new Definition(header, context, (inner) => resolveType(syntax.type, inner));
}

/** Whether `type` names a definition that moc has not reached when it resolves the one at `span`. */
export function isUnsettledAt(type: Type, span: Span, context: Context): boolean {
  if (type.kind !== "named" || !(type.definition instanceof Definition)) return false;
  const { definition } = type;
  const { inference } = context;
  for (let each = inference; each; each = each.outer) {
    if (each.scope === definition.scope && each.position < 0) return definition.span.end >= span.end;
  }
  return definition.isResolving;
}

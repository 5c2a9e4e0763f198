// The checked tree: every name is resolved, every expression has its type, and dot calls, implicit
// arguments and type arguments are spelled out. Spans point into the module's source.
import type { BinaryOperator, Comment, ComparisonOperator, ObjectSort } from "../parser/ast.js";
import type { Diagnostic } from "../parser/diagnostic.js";
import type { Span } from "../parser/source.js";
import type { FunctionType, ModuleIdentity, ObjectType, Type, TypeDefinition } from "./types.js";

export interface CheckedModule {
  readonly identity: ModuleIdentity;
  readonly diagnostics: readonly Diagnostic[];
  readonly imports: readonly Import[];
  readonly body: ModuleBody;
  /** What an importer gets. For an actor class, a module with the class's function and type. */
  readonly type: Type;
  /** Every `type` and `class` of the file, at any depth, in source order. */
  readonly definitions: readonly TypeDefinition[];
  readonly comments: readonly Comment[];
  /** Whether the file has an actor, a mixin, `async` or `await`, and so needs a replica to run. */
  readonly usesActors: boolean;
}

export type ModuleBody =
  /** Anything but the forms below. A main actor or actor class is its last statement. */
  | { readonly kind: "program"; readonly statements: readonly Statement[] }
  /** A file that is one `module`; `self` is the module's name, if it has one. */
  | { readonly kind: "module"; readonly self?: Binding; readonly object: ObjectExpression }
  /** An imported file that is one actor class. */
  | { readonly kind: "actorClass"; readonly declaration: ClassStatement }
  | { readonly kind: "mixin"; readonly mixin: Mixin }
  /** A `blob:file:` import. */
  | { readonly kind: "blob"; readonly bytes: Uint8Array }
  /** A built-in module's signature, or a canister's interface, with its principal if that is known. */
  | { readonly kind: "signature"; readonly principal?: string };

export interface Import extends Span {
  readonly url: string;
  readonly module: CheckedModule;
  /** A `bind`, a `record` or a `wildcard`. Fields that import types are left out. */
  readonly pattern: Pattern;
}

/** One declared name. Compared by identity. */
export interface Binding {
  readonly name: string;
  readonly span: Span;
  readonly mutable: boolean;
  readonly type: Type;
  /** How often expressions name it. Naming a type through it does not count. */
  readonly uses: number;
  /** Set when an import binds it: the whole module, or one member. */
  readonly imported?: { readonly module: CheckedModule; readonly member?: string };
}

/** The target of `break` and `continue`. Every loop has one. Compared by identity. */
export interface Label {
  readonly name?: string;
  readonly type: Type;
}

/** Which JavaScript type holds it follows from the node's `type`: a Nat8 is a number, a Nat a bigint. */
export type Constant = null | boolean | bigint | number | string | Uint8Array;

// Patterns

type PatternNode<Kind extends string, Fields = unknown> = Span & {
  readonly kind: Kind;
  /** The type at which the value is matched. Under an annotation it is the annotated type. */
  readonly type: Type;
  /** Whether the source annotates it. */
  annotated?: boolean;
} & Readonly<Fields>;

export type Pattern =
  | PatternNode<"wildcard">
  | PatternNode<"bind", { binding: Binding }>
  /** Includes `null` and signed numbers. */
  | PatternNode<"literal", { value: Constant; raw?: string }>
  | PatternNode<"tuple", { items: readonly Pattern[] }>
  | PatternNode<"record", { fields: readonly { readonly name: string; readonly pattern: Pattern }[] }>
  /** `type` may be Null, which it never matches. */
  | PatternNode<"option", { payload: Pattern }>
  /** `type` may lack the tag, and then it never matches. */
  | PatternNode<"tag", { name: string; payload?: Pattern }>
  /** Both sides of `or` bind the same `Binding` objects. */
  | PatternNode<"or" | "and", { left: Pattern; right: Pattern }>;

// Expressions

type Node<Kind extends string, Fields = unknown, OwnType = Type> = Span & {
  readonly kind: Kind;
  /** For literals, constructors and branching forms checked against a type, that type. */
  readonly type: OwnType;
  /** The supertype that its context uses it at, where that is not the very object `type` is. */
  usedAt?: Type;
} & Readonly<Fields>;

export type Expression =
  /** Stands in after a reported error. */
  | Node<"invalid">
  /** A sign is folded in. `raw` is a number's spelling without its sign, such as `0xFF` or `1_000`. */
  | Node<"literal", { value: Constant; raw?: string }>
  | Node<"variable", { binding: Binding }>
  /** `()` has no items. */
  | Node<"tuple", { items: readonly Expression[] }>
  | Node<"array", { mutable: boolean; elements: readonly Expression[] }>
  /** Bases are evaluated first. Each gives the fields of its own type that `fields` does not override. */
  | Node<"record", { bases: readonly Expression[]; fields: readonly RecordField[] }>
  | Node<"option", { payload: Expression }>
  | Node<"tag", { name: string; payload?: Expression }>
  /** Of an array or a Blob. */
  | Node<"index", { target: Expression; index: Expression }>
  | Node<"projection", { target: Expression; position: number }>
  | Node<"field", { target: Expression; name: string; mutable: boolean }>
  /** `a.size`, `t.chars` and the like, called or not. */
  | Node<"builtinMethod", { target: Expression; receiver: "array" | "text" | "blob"; name: BuiltinMethod }>
  /** `(system Library.Class)` */
  | Node<"systemConstructor", { target: Expression; name: string }>
  | Call
  | Node<"unary", { operator: "+" | "-" | "^"; operand: Expression }>
  /** Computed at `type`, which normalizes to a primitive (or to None, when an operand never returns). */
  | Node<"binary", { operator: BinaryOperator; left: Expression; right: Expression }>
  | Node<
      "comparison",
      { operator: ComparisonOperator; operandType: Type; left: Expression; right: Expression }
    >
  | Node<"not", { operand: Expression }>
  | Node<"and" | "or" | "coalesce", { left: Expression; right: Expression }>
  /** `value |> body`, where `_` in the body is a variable bound to `binding`. */
  | Node<"pipe", { binding: Binding; value: Expression; body: Expression }>
  /** `e : T` */
  | Node<"annotated", { operand: Expression }>
  | Node<"show", { operandType: Type; operand: Expression }>
  | Node<"toCandid", { types: readonly Type[]; arguments: readonly Expression[] }>
  /** Its type is `?T`; `types` lists T's items if T is a tuple, else T. */
  | Node<"fromCandid", { types: readonly Type[]; operand: Expression }>
  | Node<"actorReference", { operand: Expression }>
  /** The target is a `variable`, `field` or `index`. With an operator it is computed at the target's type. */
  | Node<"assign", { target: Expression; operator?: BinaryOperator; value: Expression }>
  | Node<"unaryAssign", { target: Expression; operator: "+" | "-" | "^" }>
  | Block
  /** `do ? { … }`; an `unwrap` of null leaves the one with the same label. */
  | Node<"optionBlock", { label: Label; body: Expression }>
  | Node<"unwrap", { label: Label; operand: Expression }>
  | Node<"if", { condition: Expression; consequent: Expression; alternative?: Expression }>
  | Switch
  | Node<"while", { label: Label; condition: Expression; body: Expression }>
  | Node<"loop", { label: Label; body: Expression; condition?: Expression }>
  | Node<"for", { label: Label; pattern: Pattern; iterable: Expression; body: Expression }>
  /** A label on anything but a loop: a labelled loop carries its label itself, and has the label's type. */
  | Node<"label", { label: Label; body: Expression }>
  | Node<"break", { label: Label; value?: Expression }>
  | Node<"continue", { label: Label }>
  | Node<"return", { value?: Expression }>
  | Node<"assert" | "debug" | "ignore" | "throw", { operand: Expression }>
  /** `return` inside it ends the async block. */
  | Node<"async", { delayed: boolean; attributes?: Expression; body: Expression }>
  | Node<"await", { mode: "await" | "await?" | "await*"; operand: Expression }>
  | Node<"try", { body: Expression; handler?: Case; finalizer?: Expression }>
  | FunctionExpression
  | ObjectExpression;

export type BuiltinMethod = "size" | "get" | "put" | "keys" | "vals" | "values" | "chars";

export interface RecordField extends Span {
  readonly name: string;
  readonly mutable: boolean;
  readonly value: Expression;
}

export type Call = Node<
  "call",
  {
    callee: Expression;
    /** The callee's type with `typeArguments` put in. */
    signature: FunctionType;
    typeArguments: readonly Type[];
    hasWrittenTypeArguments: boolean;
    /** One per parameter, unless `spread`. A dot call's receiver is the first. */
    arguments: readonly Expression[];
    /** The last argument is a tuple (maybe `()`) that holds all remaining parameters. */
    spread: boolean;
    /** The record of a parenthetical such as `(with cycles = 1)`. */
    attributes?: Expression;
  }
>;

/** Its value is that of its last statement (see `Statement`), which is dropped if its type is `()`. */
export type Block = Node<"block", { statements: readonly Statement[] }>;

export type Switch = Node<"switch", { subject: Expression; cases: readonly Case[] }> & {
  /** Set once coverage is proven. */
  exhaustive?: boolean;
};

export interface Case extends Span {
  readonly pattern: Pattern;
  readonly body: Expression;
}

export type FunctionExpression = Node<
  "function",
  {
    /** One per parameter of its type, unless `packed`. */
    parameters: readonly Pattern[];
    /** The only pattern matches the tuple of all parameters. */
    packed: boolean;
    /** A shared function's pattern for `{ caller }`. */
    context?: Pattern;
    /** `{ … }` with an async result is an `async` node; a one-way function's is an `ignore` of one. */
    body: Expression;
  },
  FunctionType
>;

/** Its `type` has exactly its public members. */
export type ObjectExpression = Node<
  "object",
  {
    sort: ObjectSort;
    members: readonly Member[];
    /** A class's name for its own instance. */
    self?: Binding;
    /** The function of an actor's `(with migration = …)`. */
    migration?: Expression;
  },
  ObjectType
>;

export interface Member extends Span {
  readonly visibility: "private" | "public" | "system";
  /** In an actor or a mixin: whether its variables outlive an upgrade, by keyword or by default. */
  readonly stable: boolean;
  readonly statement: Statement;
}

export interface Mixin extends Span {
  readonly parameter: Pattern;
  readonly members: readonly Member[];
}

// Statements

type StatementNode<Kind extends string, Fields> = Span & { readonly kind: Kind } & Readonly<Fields>;

/** As a block's last statement, `expression`, `let`, `function` and `class` give their value; the rest `()`. */
export type Statement =
  | StatementNode<"expression", { expression: Expression }>
  /** Also a named `object`, `module` or `actor`. `otherwise` never completes. */
  | StatementNode<"let", { pattern: Pattern; value: Expression; otherwise?: Expression }>
  | StatementNode<"var", { binding: Binding; annotated: boolean; value: Expression }>
  | StatementNode<"function", { binding: Binding; value: FunctionExpression }>
  | StatementNode<"type", { definition: TypeDefinition }>
  | ClassStatement
  /** The mixin's own `Binding` objects are in scope in the including actor. */
  | StatementNode<"include", { module: CheckedModule; mixin: Mixin; argument: Expression }>;

/** `value.body` is the class's `object` node, also for an actor class, whose function's result is async. */
export type ClassStatement = StatementNode<
  "class",
  { binding: Binding; definition: TypeDefinition; value: FunctionExpression }
>;

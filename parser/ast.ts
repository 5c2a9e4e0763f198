// The syntax tree. It keeps what was written: sugar is expanded by the checker, not the parser.
import type { Span } from "./source.js";

export interface Name extends Span {
  readonly text: string;
}

export interface Comment extends Span {
  readonly style: "line" | "block";
  /** True for `///` and for a block that opens with two stars. */
  readonly isDoc: boolean;
  /** Without the delimiters. */
  readonly text: string;
}

export interface Program extends Span {
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
  /** In source order. */
  readonly comments: readonly Comment[];
}

export interface Import extends Span {
  readonly pattern: Pattern;
  readonly url: string;
}

type Node<Kind extends string, Fields = unknown> = Span & { readonly kind: Kind } & Readonly<Fields>;

// Literals and operators

export type Literal =
  | { readonly kind: "null" }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "nat"; readonly value: bigint; readonly raw: string }
  | { readonly kind: "float"; readonly value: number; readonly raw: string }
  | { readonly kind: "char"; readonly value: string }
  | TextLiteral;

/** Text or Blob, as its context decides. */
export interface TextLiteral {
  readonly kind: "text";
  /** Undefined when the bytes are not UTF-8. */
  readonly value: string | undefined;
  /** Present only when the literal has byte escapes; otherwise its bytes are the UTF-8 of `value`. */
  readonly bytes?: Uint8Array;
}

export type UnaryOperator = "+" | "-" | "^";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**";
export type WrappingOperator = "+%" | "-%" | "*%" | "**%";
export type BitwiseOperator = "&" | "|" | "^" | "<<" | ">>" | "<<>" | "<>>";
export type BinaryOperator = ArithmeticOperator | WrappingOperator | BitwiseOperator | "#";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";

export type ObjectSort = "object" | "module" | "actor";
/** `update` is a plain `shared` function. */
export type FunctionSort = "local" | "update" | "query" | "composite";

// Types

export type Type =
  | Node<"path", { path: readonly Name[]; arguments: readonly Type[] }>
  | Node<"object", { sort: ObjectSort; fields: readonly TypeField[] }>
  | Node<"variant", { tags: readonly TypeTag[] }>
  | Node<"array", { mutable: boolean; element: Type }>
  | Node<"option", { payload: Type }>
  | Node<"weak", { target: Type }>
  /** Any parenthesised list; `(T)` has one item. */
  | Node<"tuple", { items: readonly TypeItem[] }>
  | FunctionType
  | Node<"async", { delayed: boolean; result: Type }>
  | Node<"and" | "or", { left: Type; right: Type }>
  /** `prim "Nat"`, in signature files only. */
  | Node<"primitive", { name: string }>
  /** `opaque "core/Map" [var (K, V)]`, in signature files only. */
  | Node<"opaque", { name: string; content: Type }>;

export type FunctionType = Node<
  "function",
  { sort: FunctionSort; typeParameters: TypeParameters; parameter: Type; result: Type }
>;

/** In `compare : (implicit : T)` the inner item is named `implicit`. */
export interface TypeItem {
  readonly name?: Name;
  readonly type: Type;
}

/** The method form `f<T>(A) : R` is a `value` field whose type is a local function. */
export type TypeField = Node<"value", { name: Name; mutable: boolean; type: Type }> | TypeDeclaration;

export interface TypeTag extends Span {
  readonly name: Name;
  readonly type?: Type;
}

export interface TypeParameter extends Span {
  readonly name: Name;
  readonly bound?: Type;
}

export interface TypeParameters {
  readonly system: boolean;
  readonly list: readonly TypeParameter[];
}

export interface TypeArguments extends Span {
  readonly system: boolean;
  readonly list: readonly Type[];
}

// Patterns

export type Pattern =
  | Node<"wildcard">
  | Node<"variable", { name: Name }>
  | Node<"literal", { sign?: UnaryOperator; literal: Literal }>
  /** Never of one item: that is `parenthesized`. */
  | Node<"tuple", { items: readonly Pattern[] }>
  | Node<"parenthesized", { pattern: Pattern }>
  | Node<"object", { fields: readonly PatternField[] }>
  | Node<"option", { payload: Pattern }>
  | Node<"tag", { name: Name; payload?: Pattern }>
  | Node<"or" | "and", { left: Pattern; right: Pattern }>
  | Node<"annotated", { pattern: Pattern; type: Type }>;

/** `{ x }` has the pattern `x`; `{ x : T = p }` has the pattern `p : T`. */
export type PatternField = Node<"value", { name: Name; pattern: Pattern }> | Node<"type", { name: Name }>;

// Expressions

export type Expression =
  | Node<"literal", { literal: Literal }>
  | Node<"variable", { name: Name }>
  /** The `_` of a pipe. */
  | Node<"placeholder">
  /** Never of one item: that is `parenthesized`. */
  | Node<"tuple", { items: readonly Expression[] }>
  | Node<"parenthesized", { expression: Expression }>
  | Node<"array", { mutable: boolean; elements: readonly Expression[] }>
  | Node<"record", { bases: readonly Expression[]; fields: readonly RecordField[] }>
  | Node<"option", { payload: Expression }>
  | Node<"tag", { name: Name; payload?: Expression }>
  | Node<"index", { target: Expression; index: Expression }>
  | Node<"projection", { target: Expression; position: number }>
  | Node<"dot", { target: Expression; name: Name }>
  /** `(system Library.Class)` */
  | Node<"systemDot", { target: Expression; name: Name }>
  | Call
  /** `e!` */
  | Node<"unwrap", { operand: Expression }>
  | Node<"unary", { operator: UnaryOperator; operand: Expression }>
  /** `-= x`, which stores `-x` in `x`. */
  | Node<"unaryAssign", { operator: UnaryOperator; target: Expression }>
  | Node<"not" | "show" | "fromCandid" | "actorReference", { operand: Expression }>
  | Node<"toCandid", { arguments: readonly Expression[] }>
  | Node<"binary", { operator: BinaryOperator; left: Expression; right: Expression }>
  | Node<"comparison", { operator: ComparisonOperator; left: Expression; right: Expression }>
  /** The right side of `??` (coalesce) may be a block. */
  | Node<"and" | "or" | "pipe" | "coalesce", { left: Expression; right: Expression }>
  | Node<"annotated", { expression: Expression; type: Type }>
  /** `:=` has no operator. */
  | Node<"assign", { operator?: BinaryOperator; target: Expression; value: Expression }>
  /** A nested `{ … }` or `do { … }`; also any declaration but `func` that stands where an expression does. */
  | Block
  | Node<"optionBlock", { body: Block }>
  | Node<"if", { condition: Expression; consequent: Expression; alternative?: Expression }>
  | Node<"switch", { subject: Expression; cases: readonly Case[] }>
  | Node<"while", { condition: Expression; body: Expression }>
  | Node<"loop", { body: Expression; condition?: Expression }>
  | Node<"for", { pattern: Pattern; iterable: Expression; body: Expression }>
  | Node<"label", { name: Name; type?: Type; body: Expression }>
  | Node<"break", { label?: Name; value?: Expression }>
  | Node<"continue", { label?: Name }>
  | Node<"return", { value?: Expression }>
  | Node<"assert" | "debug" | "ignore" | "throw", { operand: Expression }>
  | Node<"async", { delayed: boolean; attributes?: Parenthetical; body: Expression }>
  | Node<"await", { mode: "await" | "await?" | "await*"; operand: Expression }>
  | Node<"try", { body: Expression; handler?: Case; finalizer?: Expression }>
  | FunctionLiteral
  | ObjectLiteral
  | StatedValue
  | ShownAssertion;

/** `actual // => value`. Only the test runner makes this and the next node. */
export type StatedValue = Node<
  "statedValue",
  {
    actual: Expression;
    /** Absent if `text` is no expression, and so can only be the content of a Text. */
    stated?: Expression;
    text: string;
    /** The module `mo:⛔`. */
    primitives: Expression;
  }
>;

/** `assert left == right`, which shows both values when it fails. */
export type ShownAssertion = Node<"shownAssertion", { comparison: Expression; primitives: Expression }>;

export type Block = Node<"block", { declarations: readonly Declaration[] }>;

export type Call = Node<
  "call",
  { attributes?: Parenthetical; callee: Expression; typeArguments?: TypeArguments; argument: Expression }
>;

/** `(base with cycles = 1)`, as a record. */
export type Parenthetical = Extract<Expression, { kind: "record" }>;

/** `{ x }` has the value `x`; `{ x : T = e }` has the value `e : T`. */
export interface RecordField extends Span {
  readonly name: Name;
  readonly mutable: boolean;
  readonly value: Expression;
}

export interface Case extends Span {
  readonly pattern: Pattern;
  readonly body: Expression;
}

interface Signature {
  readonly sort: FunctionSort;
  /** The pattern after `shared`. */
  readonly context?: Pattern;
  readonly typeParameters: TypeParameters;
  readonly parameter: Pattern;
  readonly result?: Type;
}

/** With a name it also declares that name: in its block, or for itself where it stands in an expression. */
export type FunctionLiteral = Node<
  "function",
  Signature & {
    name?: Name;
    /** Absent in signature files only. */
    body?: Expression;
    /** True for `{ … }`, false for `= e`. */
    hasBlockBody: boolean;
  }
>;

/** `object`, `module` or `actor`; a name declares as a function's does. */
export type ObjectLiteral = Node<
  "object",
  {
    sort: ObjectSort;
    persistent: boolean;
    attributes?: Parenthetical;
    name?: Name;
    type?: Type;
    members: readonly Member[];
  }
>;

export interface Member extends Span {
  readonly visibility: "private" | "public" | "system";
  /** `flexible` is read as `transient`. */
  readonly stability?: Span & { readonly kind: "stable" | "transient" };
  readonly declaration: Declaration;
}

// Declarations

export type Declaration =
  | Node<"expression", { expression: Expression }>
  /** `value` is absent in signature files only. */
  | Node<"let", { pattern: Pattern; value?: Expression; otherwise?: Expression }>
  /** `value` is absent in signature files only. */
  | Node<"var", { name: Name; type?: Type; value?: Expression }>
  | TypeDeclaration
  | ClassDeclaration
  | Node<"mixin", { parameter: Pattern; members: readonly Member[] }>
  | Node<"include", { name: Name; argument: Expression }>;

export type TypeDeclaration = Node<"type", { name: Name; parameters: readonly TypeParameter[]; type: Type }>;

export type ClassDeclaration = Node<
  "class",
  Signature & {
    objectSort: ObjectSort;
    persistent: boolean;
    attributes?: Parenthetical;
    name?: Name;
    self?: Name;
    members: readonly Member[];
  }
>;

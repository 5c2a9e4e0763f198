// The part of TypeScript that the emitter writes. Identifiers are `Name` objects, spelled last.
import type { Origin } from "../options.js";

/** Compared by identity. */
export interface Name {
  readonly preferred: string;
  /** Tried before numbering, when `preferred` is taken. */
  readonly fallback?: string;
  /** A namespace may share its spelling with a type, unless that type is exported. */
  readonly meaning: "value" | "type" | "both" | "namespace";
  /** Who keeps a contested spelling: the earlier in this list. */
  readonly rank: "global" | "exported" | "source" | "invented";
  /** Within a rank, the least nested in the source wins. */
  readonly nesting?: number;
  /** Whether two reads may differ. */
  readonly mutable?: boolean;
  /** Set by `chooseNames`. */
  text: string;
}

/** What `break` and `continue` refer to. It gets a `text` only where a bare jump would miss it. */
export interface JumpTarget {
  readonly preferred: string;
  text?: string;
}

export interface Comment {
  readonly style: "line" | "block" | "doc";
  readonly lines: readonly string[];
}

export type Trivia = Comment | "blank";

export interface Commented {
  leading?: readonly Trivia[];
  trailing?: readonly Comment[];
}

/**
 * The Motoko node to lower more explicitly if TypeScript would misread this one.
 * See `Misreadings`.
 */
interface Blamed {
  readonly blame?: object;
}

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind } & Readonly<Fields>;

// Types

export type Type =
  /** A keyword or a literal type. */
  | Node<"keywordType", { text: string }>
  | Node<"typeReference", { name: Name; member?: string; arguments: readonly Type[] }>
  | Node<"unionType", { members: readonly (Commented & { readonly type: Type })[] }>
  | Node<"arrayType", { mutable: boolean; element: Type }>
  | Node<"tupleType", { items: readonly Type[]; labels?: readonly string[] }>
  | Node<"objectType", { members: readonly TypeMember[] }>
  | FunctionType;

export interface FunctionType extends Signature {
  readonly kind: "functionType";
  readonly result: Type;
}

export interface TypeMember extends Commented {
  readonly key: string;
  readonly mutable: boolean;
  readonly type: Type;
}

export interface TypeParameter {
  readonly name: Name;
  readonly bound?: Type;
}

export interface Parameter {
  readonly target: Target;
  readonly type?: Type;
}

export interface Signature {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly result?: Type;
}

/** What a declaration binds. */
export type Target =
  | Node<"nameTarget", { name: Name }>
  | Node<"arrayTarget", { items: readonly (Target | undefined)[] }>
  | Node<"objectTarget", { fields: readonly { readonly key: string; readonly target: Target }[] }>;

// Expressions

export type BinaryOperator =
  | ("??" | "||" | "&&" | "|" | "^" | "&" | "===" | "!==" | "<" | "<=" | ">" | ">=")
  | ("<<" | ">>" | ">>>" | "+" | "-" | "*" | "/" | "%" | "**");

export type Expression =
  | Node<"name", { name: Name }>
  /** `text` is a number's spelling, sign included. */
  | Node<"literal", Blamed & { value: null | boolean | bigint | number | string; text?: string }>
  | Node<"array", { elements: readonly Expression[] }>
  /** `bareTag` is set on a variant without a payload. */
  | Node<"object", { properties: readonly Property[]; bareTag?: string }>
  | Node<"spread", { operand: Expression }>
  | Node<"template", { parts: readonly (string | Expression)[] }>
  /** `tag` is set on the payload of a variant that must be known to have that tag. */
  | Node<"member", Blamed & { target: Expression; key: string | number; mutable?: boolean; tag?: string }>
  /** An element of a mutable array. */
  | Node<"index", { target: Expression; index: Expression }>
  | Call
  | Arrow
  | Node<"unary", { operator: "!" | "-" | "~" | "void" | "await"; operand: Expression }>
  | Node<"binary", Blamed & { operator: BinaryOperator; left: Expression; right: Expression }>
  | Node<"conditional", { condition: Expression; consequent: Expression; alternative: Expression }>
  /** Without a type, the non-null assertion. */
  | Node<"cast", { operand: Expression; type?: Type }>;

export type Call = Node<
  "call",
  Blamed & {
    callee: Expression;
    typeArguments?: readonly Type[];
    arguments: readonly Expression[];
    isNew?: boolean;
    /** It neither traps nor reads or writes anything mutable. */
    pure?: boolean;
  }
> & { origin?: Origin };

export interface Callable extends Signature {
  readonly isAsync?: boolean;
  readonly body: Block;
}

/** A body that only returns a value prints as that value. */
export type Arrow = Node<"arrow", Callable>;

export type Property = Commented &
  (
    | Node<"property", { key: string; value: Expression }>
    | Node<"spread", { operand: Expression }>
    | Node<"accessor", Callable & { keyword: "get" | "set"; key: string }>
  );

// Statements

type StatementNode<Kind extends string, Fields = unknown> = Node<Kind, Fields> &
  Commented & { origin?: Origin };

/** With a `label` it can be left by `break`. */
export type Block = StatementNode<"block", { statements: readonly Statement[]; label?: JumpTarget }>;

export type Declare = StatementNode<
  "declare",
  Blamed & { keyword: "const" | "let"; target: Target; type?: Type; value?: Expression }
>;

export type Assign = StatementNode<
  "assign",
  {
    target: Expression;
    operator?: BinaryOperator;
    value: Expression;
    /** Whether the target's type is a union, which TypeScript then narrows to the value's. */
    narrows?: boolean;
  }
>;

export type If = StatementNode<"if", { condition: Expression; consequent: Block; alternative?: Block }>;

export interface Clause extends Commented {
  /** None for `default`. */
  readonly tests: readonly Expression[];
  readonly body: Block;
}

/** Follows the counter's name. */
export type Step = "++" | "--" | " += 1n" | " -= 1n";

export type Loop = { readonly label: JumpTarget; readonly body: Block } & (
  | StatementNode<"while" | "doWhile", { condition: Expression }>
  | StatementNode<"for", { counter: Name; start: Expression; condition?: Expression; step: Step }>
  | StatementNode<"forOf", { target: Target; iterable: Expression }>
);

export interface ImportedMember {
  readonly key: string;
  readonly name: Name;
  readonly typeOnly: boolean;
}

export type Import =
  | StatementNode<"importNamespace", { specifier: string; name: Name; typeOnly: boolean }>
  | StatementNode<"importMembers", { specifier: string; members: readonly ImportedMember[] }>;

export type Statement =
  | Block
  | Declare
  | Assign
  | If
  | Loop
  | Import
  /** Only carries comments. */
  | StatementNode<"empty">
  /** `diverges` marks a call that TypeScript knows never to return. */
  | StatementNode<"expression", { expression: Expression; diverges?: boolean }>
  | StatementNode<"function", Callable & { name: Name }>
  | StatementNode<"typeAlias", { name: Name; typeParameters: readonly TypeParameter[]; type: Type }>
  | StatementNode<"return", { value?: Expression }>
  | StatementNode<"throw", { value: Expression }>
  | StatementNode<"break" | "continue", { label: JumpTarget }>
  | StatementNode<
      "switch",
      Blamed & { label: JumpTarget; subject: Expression; clauses: readonly Clause[]; isComplete: boolean }
    >
  | StatementNode<"try", { body: Block; handler?: Handler; finalizer?: Block }>;

export type Handler = Node<"handler", { name?: Name; body: Block }>;

export interface Export {
  readonly key: string;
  readonly name: Name;
}

export interface Module {
  readonly statements: readonly Statement[];
  readonly exports: readonly Export[];
}

export type AnyNode = Type | Target | Expression | Property | Statement | Handler;

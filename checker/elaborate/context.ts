import type { Label } from "../tree.js";
import type { Type, TypeParameter } from "../types.js";
import type { FileState } from "./file-state.js";
import { Scope } from "./scope.js";

/** What code may do with messages where it stands. */
export type Capability =
  | "none"
  | "system"
  // Directly in a function with an async result: it may start its async block.
  | "send"
  | "startQuery"
  | "startComposite"
  // Inside that block.
  | "await"
  | "query"
  | "composite";

export interface JumpTarget {
  readonly label: Label;
  readonly isLoop: boolean;
  /** Whether a `break` without a label leaves it. */
  hasPlainBreak: boolean;
  readonly outer: JumpTarget | undefined;
}

export type Returns =
  | { readonly kind: "expected"; readonly type: Type }
  /** In a function whose result is being inferred. */
  | { readonly kind: "collected"; readonly types: Type[] }
  | { readonly kind: "uninferable" }
  | { readonly kind: "misplaced" };

/** Says that the type of the code at hand is needed for that of a declaration at `position` in `scope`. */
export interface Inference {
  readonly scope: Scope;
  readonly position: number;
  readonly outer: Inference | undefined;
}

/** Everything that depends on where in a file an expression stands. */
export interface Context {
  readonly file: FileState;
  readonly scope: Scope;
  readonly capability: Capability;
  readonly asyncScope: TypeParameter;
  readonly returns: Returns;
  readonly jumps: JumpTarget | undefined;
  /** The enclosing `do ? { … }`. */
  readonly optionBlock: Label | undefined;
  readonly inference: Inference | undefined;
  /** For a type declared here, its `TypeDefinition` fields of the same names. */
  readonly owners: readonly string[];
  readonly isExported: boolean;
  /** Whether an object literal here is the one `module` that makes up its file. */
  readonly isFileModule: boolean;
}

export const MISPLACED_RETURN: Returns = { kind: "misplaced" };

export function withNewScope(context: Context): Context {
  return { ...context, scope: new Scope(context.scope) };
}

/** For code that no `return`, `break` or `!` can leave. */
export function sealed(context: Context, returns: Returns = MISPLACED_RETURN): Context {
  return { ...context, returns, jumps: undefined, optionBlock: undefined };
}

/** For code whose type no declaration's type depends on. */
export function withoutInference(context: Context): Context {
  return context.inference ? { ...context, inference: undefined } : context;
}

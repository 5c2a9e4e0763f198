// TypeScript narrows variables by assignments and tests, ignores writes in closures, and cannot infer a
// type that depends on itself. So it rejects some correct programs. These checks predict where, and
// the module is lowered again with a cast or an annotation in just those places.
import type * as Ts from "../ts/tree.js";
import { findCircularInference } from "./circularity.js";
import { findStaleNarrowing } from "./narrowing.js";

/** Nodes of the checked tree, as `blame` names them. */
export class Misreadings {
  /** Subjects and comparisons that need a cast to their full type. */
  readonly narrowed = new Set<object>();
  /** Declarations and calls that need their types written. */
  readonly misinferred = new Set<object>();

  /** Returns whether `module` had any that were not known. */
  addFrom(module: Ts.Module): boolean {
    const before = this.narrowed.size + this.misinferred.size;
    findStaleNarrowing(module, this);
    findCircularInference(module, this);
    return this.narrowed.size + this.misinferred.size > before;
  }
}

// Plain data, so that it can be sent to another thread.

/** A module in the emitter's `script` format. */
export interface Script {
  /** Unique in the process. Stack traces and the imports of other scripts name it by this. */
  readonly id: string;
  readonly code: string;
  /** Ids of scripts and `mo2ts/…` specifiers. */
  readonly imports: readonly string[];
}

export interface Executable {
  /** Each after those it imports; the last is the program. */
  readonly scripts: readonly Script[];
  readonly usesActors: boolean;
}

/** A place in a script's code. */
export interface ScriptPosition {
  readonly script: string;
  /** From 1. */
  readonly line: number;
  /** From 0. */
  readonly column: number;
}

export interface RawTrap {
  readonly message: string;
  /** Innermost first. */
  readonly stack: readonly ScriptPosition[];
}

export interface Outcome {
  readonly trap?: RawTrap;
  /** What the program printed, when that was captured. */
  readonly output: string;
}

export const SCRIPT_ID_PREFIX = "motoko-script-";

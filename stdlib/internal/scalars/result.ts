// The members that core's and base's Result have in common.
import { some, unwrap, type Option } from "../../runtime/option.js";
import type { Result } from "../../runtime/result.js";
import { assert } from "../../runtime/trap.js";

export type { Result };

type UpperResult<Ok, Err> =
  { readonly tag: "Ok"; readonly value: Ok } | { readonly tag: "Err"; readonly value: Err };

/** The result that `f` gives for a success; an error passes through. */
export function chain<Ok1, Ok2, Err>(
  self: Result<Ok1, Err>,
  f: (value: Ok1) => Result<Ok2, Err>,
): Result<Ok2, Err> {
  return self.tag === "ok" ? f(self.value) : self;
}

/** Removes one of two layers of result. */
export function flatten<Ok, Err>(self: Result<Result<Ok, Err>, Err>): Result<Ok, Err> {
  return self.tag === "ok" ? self.value : self;
}

/** Applies `f` to a success; an error passes through. */
export function mapOk<Ok1, Ok2, Err>(self: Result<Ok1, Err>, f: (value: Ok1) => Ok2): Result<Ok2, Err> {
  return self.tag === "ok" ? { tag: "ok", value: f(self.value) } : self;
}

/** Applies `f` to an error; a success passes through. */
export function mapErr<Ok, Err1, Err2>(self: Result<Ok, Err1>, f: (error: Err1) => Err2): Result<Ok, Err2> {
  return self.tag === "err" ? { tag: "err", value: f(self.value) } : self;
}

/** The payload as a success, or the error `err` for null. */
export function fromOption<Ok, Err>(x: Option<Ok>, err: Err): Result<Ok, Err> {
  return x === null ? { tag: "err", value: err } : { tag: "ok", value: unwrap<Ok>(x) };
}

/** The value of a success, or null for an error. */
export function toOption<Ok, Err>(self: Result<Ok, Err>): Option<Ok> {
  return self.tag === "ok" ? some(self.value) : null;
}

/** Whether the result is `#ok`. */
export function isOk(self: Result<unknown, unknown>): boolean {
  return self.tag === "ok";
}

/** Whether the result is `#err`. */
export function isErr(self: Result<unknown, unknown>): boolean {
  return self.tag === "err";
}

/** Traps unless the result is `#ok`. */
export function assertOk(self: Result<unknown, unknown>): void {
  assert(isOk(self));
}

/** Traps unless the result is `#err`. */
export function assertErr(self: Result<unknown, unknown>): void {
  assert(isErr(self));
}

/** Renames `#Ok` and `#Err`, as Rust canisters spell them, to `#ok` and `#err`. */
export function fromUpper<Ok, Err>(result: UpperResult<Ok, Err>): Result<Ok, Err> {
  return result.tag === "Ok" ? { tag: "ok", value: result.value } : { tag: "err", value: result.value };
}

/** Renames `#ok` and `#err` to `#Ok` and `#Err`. */
export function toUpper<Ok, Err>(self: Result<Ok, Err>): UpperResult<Ok, Err> {
  return self.tag === "ok" ? { tag: "Ok", value: self.value } : { tag: "Err", value: self.value };
}

// The members that core's and base's Option have in common.
import { some, unwrap, type Option } from "../../runtime/option.js";

/** The payload, or `fallback` for null. */
export function get<T>(self: Option<T>, fallback: T): T {
  return self === null ? fallback : unwrap<T>(self);
}

/** `f` of the payload, or `fallback` for null. */
export function getMapped<T, R>(self: Option<T>, f: (value: T) => R, fallback: R): R {
  return self === null ? fallback : f(unwrap<T>(self));
}

/** The option with `f` applied to its payload. */
export function map<T, R>(self: Option<T>, f: (value: T) => R): Option<R> {
  return self === null ? null : some(f(unwrap<T>(self)));
}

/** Like `map`, with a function that may itself be null. */
export function apply<T, R>(self: Option<T>, f: ((value: T) => R) | null): Option<R> {
  return f === null ? null : map<T, R>(self, f);
}

/** The option that `f` gives for the payload, or null for null. */
export function chain<T, R>(self: Option<T>, f: (value: T) => Option<R>): Option<R> {
  return self === null ? null : f(unwrap<T>(self));
}

/** Removes one of two layers of option. */
export function flatten<T>(self: Option<Option<T>>): Option<T> {
  return self === null ? null : unwrap<Option<T>>(self);
}

/** Whether the option has a payload. */
export function isSome(self: Option<unknown>): boolean {
  return self !== null;
}

/** Whether the option is null. */
export function isNull(self: Option<unknown>): boolean {
  return self === null;
}

/** Whether both are null, or `eq` holds for their payloads. */
export function equal<T>(self: Option<T>, other: Option<T>, eq: (left: T, right: T) => boolean): boolean {
  return self === null || other === null ? self === other : eq(unwrap<T>(self), unwrap<T>(other));
}

import type { MotokoError } from "../runtime/error.js";
import type { Principal } from "../runtime/principal.js";
import type { Region } from "../runtime/region.js";

/** A module of types only. */
export const Types = {};

export type Types_Any = unknown;
export type Types_None = never;
export type Types_Null = null;
export type Types_Bool = boolean;
export type Types_Char = string;
export type Types_Text = string;
export type Types_Blob = Uint8Array;
export type Types_Error = MotokoError;
export type Types_Principal = Principal;
export type Types_Region = Region;
export type Types_Nat = bigint;
export type Types_Nat64 = bigint;
export type Types_Int = bigint;
export type Types_Int64 = bigint;
export type Types_Nat8 = number;
export type Types_Nat16 = number;
export type Types_Nat32 = number;
export type Types_Int8 = number;
export type Types_Int16 = number;
export type Types_Int32 = number;
export type Types_Float = number;
export type Types_Float32 = number;

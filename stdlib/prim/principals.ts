import { Principal } from "@icp-sdk/core/principal";
import { currentHost } from "../runtime/host.js";
import { actorReference } from "../runtime/reference.js";
import { trap } from "../runtime/trap.js";

export { principalOfActor } from "../runtime/reference.js";

const MAX_PRINCIPAL_BYTES = 29;
/** Base 32 needs this many symbols for the four bytes of checksum that every principal starts with. */
const CHECKSUM_SYMBOLS = 7;

/** The principal's bytes. */
export function blobOfPrincipal(self: Principal): Uint8Array {
  return self.toUint8Array();
}

/** The principal with these bytes; traps if there are more than 29. */
export function principalOfBlob(blob: Uint8Array): Principal {
  return blob.length > MAX_PRINCIPAL_BYTES
    ? trap("blob too long for principal")
    : Principal.fromUint8Array(blob);
}

/** Parses a principal; traps unless the text is its canonical form. */
export function principalOfText(text: string): Principal {
  if (/[^\0-z]/.test(text)) trap("RTS error: accum_base32: Base32 symbol out of range");
  if (text.replace(/[^a-z2-7]/gi, "").length < CHECKSUM_SYMBOLS) {
    trap("RTS error: blob_of_principal: principal too short");
  }
  let principal: Principal;
  try {
    principal = Principal.fromText(text);
  } catch {
    trap("RTS error: blob_of_principal: invalid principal");
  }
  if (principal.toUint8Array().length > MAX_PRINCIPAL_BYTES) trap("blob too long for actor principal");
  return principal;
}

/** A reference to the actor with this principal. Nothing checks that it has the type `Actor`. */
export function actorOfPrincipal<Actor>(principal: Principal): Actor {
  return actorReference(principal) as Actor;
}

/** Whether the principal controls the current canister. */
export function isController(self: Principal): boolean {
  return currentHost().isController(self);
}

import { currentHost } from "../runtime/host.js";
import { trap } from "../runtime/trap.js";
import { equal, fromBlob, fromText } from "./Principal.js";
import { envVar } from "./Runtime.js";

const TRUSTED_SIGNERS = "trusted_attribute_signers";

/**
 * The signed attributes that came with the call, or null if none did. Traps unless their signer is in the
 * comma-separated environment variable `trusted_attribute_signers`.
 */
export function getAttributes(): Uint8Array | null {
  const info = currentHost().callerInfo();
  if (info.signer.length === 0) return null;
  const signer = fromBlob(info.signer);
  const trusted = envVar(TRUSTED_SIGNERS) ?? trap(`${TRUSTED_SIGNERS} environment variable is not set`);
  const isTrusted = trusted !== "" && trusted.split(",").some((text) => equal(fromText(text), signer));
  return isTrusted ? info.data : trap("untrusted attribute signer");
}

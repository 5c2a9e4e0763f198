import { currentHost } from "../runtime/host.js";
import { trap } from "../runtime/trap.js";

/** The canister's balance. */
export function cyclesBalance(): bigint {
  return currentHost().cyclesBalance();
}

/** The cycles sent with the current call and not yet accepted. */
export function cyclesAvailable(): bigint {
  return currentHost().cyclesAvailable();
}

/** The cycles that came back with the last awaited reply. */
export function cyclesRefunded(): bigint {
  return currentHost().cyclesRefunded();
}

function checkAmount(amount: bigint): bigint {
  return amount < 2n ** 128n ? amount : trap("cycles out of bounds");
}

/** Moves up to `amount` available cycles to the balance, and returns how many it moved. */
export function cyclesAccept(amount: bigint): bigint {
  return currentHost().cyclesAccept(checkAmount(amount));
}

/** Attaches cycles to the next call. */
export function cyclesAdd(amount: bigint): void {
  if (currentHost().cyclesAdd(amount) >= 2n ** 128n) trap("cannot add more than 2^128 cycles");
}

/** Destroys up to `amount` cycles of the balance, and returns how many it destroyed. */
export function cyclesBurn(amount: bigint): bigint {
  return currentHost().cyclesBurn(checkAmount(amount));
}

export function costCall(methodNameSize: bigint, payloadSize: bigint): bigint {
  return currentHost().cost({ kind: "call", methodNameSize, payloadSize });
}

export function costCreateCanister(): bigint {
  return currentHost().cost({ kind: "createCanister" });
}

export function costHttpRequest(requestSize: bigint, maxResponseBytes: bigint): bigint {
  return currentHost().cost({ kind: "httpRequest", requestSize, maxResponseBytes });
}

export function costSignWithEcdsa(keyName: string, curve: number): readonly [number, bigint] {
  return currentHost().signingCost("ecdsa", keyName, curve);
}

export function costSignWithSchnorr(keyName: string, algorithm: number): readonly [number, bigint] {
  return currentHost().signingCost("schnorr", keyName, algorithm);
}

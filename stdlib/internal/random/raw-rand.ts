import { Principal } from "@icp-sdk/core/principal";
import { methodReference } from "../../runtime/reference.js";
import { Shape } from "../../runtime/shape.js";

/** 32 random bytes from the management canister. It is that canister's `raw_rand` itself. */
export const blob = /* @__PURE__ */ methodReference(
  /* @__PURE__ */ Principal.fromUint8Array(new Uint8Array()),
  "raw_rand",
  /* @__PURE__ */ Shape.update([], [Shape.Blob]),
) as () => Promise<Uint8Array>;

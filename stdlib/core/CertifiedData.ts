export { getCertificate, setCertifiedData as set } from "../prim/canister.js";

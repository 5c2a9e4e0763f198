export * from "../core/CertifiedData.js";

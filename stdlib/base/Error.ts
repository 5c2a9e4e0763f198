export { type Error, type ErrorCode, reject, code, message, isRetryPossible } from "../core/Error.js";

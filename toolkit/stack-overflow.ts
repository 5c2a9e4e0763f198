/** V8 and JavaScriptCore throw a RangeError, and SpiderMonkey an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes("call stack");
  return error instanceof Error && error.name === "InternalError" && error.message.includes("recursion");
}

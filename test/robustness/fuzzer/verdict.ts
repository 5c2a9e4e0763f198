// What the reference compiler says of a mutant.
import { runInNewContext } from "node:vm";
import { reference } from "../../support/reference.js";
import { upstreamSources } from "../../support/upstream.js";
import { FIXTURES } from "./corpus.js";
import type { Mutant } from "./mutate.js";

for (const [path, text] of Object.entries(FIXTURES)) reference.write(`/project/${path}`, text);
for (const [path, text] of Object.entries(upstreamSources("core"))) reference.write(`/core/${path}`, text);
reference.usePackage("core", "/core");

/** Its first error, or "ok". Undefined if it crashes or hangs, or if the mutant is not text, which is all that it takes. */
export function referenceVerdict({ path, bytes }: Mutant): string | undefined {
  try {
    reference.write(path, new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes));
    const found: ReturnType<typeof reference.check> = runInNewContext(
      "check()",
      { check: () => reference.check(path) },
      { timeout: 10_000 },
    );
    const error = found.find(({ severity }) => severity === 1);
    return error ? `${error.code} on line ${error.range.start.line + 1}: ${error.message}` : "ok";
  } catch {
    return undefined;
  }
}

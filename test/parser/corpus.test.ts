import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../parser/index.js";
import { Source } from "../../parser/source.js";
import { typeOfSpelling } from "../../parser/tokens.js";

const require = createRequire(import.meta.url);

test.each(["motoko/packages/latest/core.json", "motoko-base/packages/latest/base.json"])(
  "all of %s parses",
  (name) => {
    const files = Object.entries<{ content: string }>(require(name).files);
    expect(files.length).toBeGreaterThan(40);
    const errors = files.flatMap(([path, { content }]) => parse(new Source(path, content)).diagnostics);
    expect(errors.map(({ source, span }) => source.describe(span))).toEqual([]);
  },
);

test("any run of tokens gives a program or an error inside the text", () => {
  const words = [
    ...typeOfSpelling.keys(),
    "a",
    "1",
    ".0",
    '"t"',
    "'c'",
    '"',
    "'",
    "/*",
    "\\",
    "(with a)",
    "{}",
    "()",
  ];
  const texts = fc.array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(" ", "")), { maxLength: 8 });
  const property = fc.property(texts, (pieces) => {
    const text = pieces.flat().join("");
    const { program, diagnostics } = parse(new Source("a.mo", text));
    expect(program === undefined).toBe(diagnostics.length > 0);
    for (const { span } of diagnostics)
      expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

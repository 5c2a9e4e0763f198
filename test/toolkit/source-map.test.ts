import { expect, test } from "vitest";
import { Source } from "../../parser/source.js";
import { formatTypeScript } from "../../toolkit/build/format.js";
import { realign } from "../../toolkit/build/realign.js";
import { rewriteSpecifiers } from "../../toolkit/build/specifiers.js";

const code = `const table = { "key": (1.50), other: 0XFF }; // it's a comment
const result = ((first(table.key)))(\`a \${second("it's")} b\`, /* third */ [fourth, fourth, fourth, fourth]);
if (result) { fifth(); }`;
const marks = ["table = ", "first", "(`a", "second", "[fourth", "if", "fifth"];

test.each([
  {},
  { printWidth: 20, semi: false, singleQuote: true, useTabs: true },
  { endOfLine: "crlf" as const },
])("mappings follow their code through formatting with %j", async (options) => {
  const source = new Source("", code);
  const mappings = marks.map((mark) => {
    const { line, column } = source.positionAt(code.indexOf(mark));
    return { line, column: column - 1, source, span: { start: 0, end: 0 } };
  });
  const formatted = await formatTypeScript(code, options);
  const { lineStarts } = new Source("", formatted);
  const found = realign(mappings, code, formatted).map(({ line, column }, index) => {
    const rest = formatted.slice(lineStarts[line - 1] + column);
    return rest.replace(/(?<=^.)\s+/, "").slice(0, marks[index].length);
  });
  expect(found).toEqual(marks);
});

test("only the specifiers of imports are rewritten", () => {
  const module = (name: string) => `import * as A from "${name}"; export { b } from '${name}';
    type T = import("${name}").T; const text = 'from "old"'; // import "old"
    from("old");`;
  expect(rewriteSpecifiers(module("old"), () => "new")).toBe(module("new"));
});

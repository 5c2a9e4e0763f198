// Whatever a file's texts, comments, names and paths hold stays data, both when run and in the TypeScript.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import tokenize from "js-tokens";
import { describe, expect, test } from "vitest";
import { setPrinter } from "../../stdlib/runtime/index.js";
import { temporaryFolder, writeFiles } from "../support/cli.js";
import { runMotoko, translateMotoko } from "../support/motoko.js";
import { typeErrors } from "../support/typescript.js";

const PRINT = 'import { debugPrint = print } "mo:⛔";';
const CODE = "throw 1";
const ESCAPES = ['"', "'", "`", "\\", '\\"', "*/", "**//", "\u2028", "\u2029", "\u0085", "</script>", "$&"];
const PAYLOADS = [
  ...ESCAPES.map((escape) => `${escape}; ${CODE}; //`),
  `\${(() => { ${CODE} })()}`,
  "$",
  "{",
];

const literalOf = (text: string) =>
  `"${[...text].map((character) => `\\u{${character.codePointAt(0)!.toString(16)}}`).join("")}"`;

async function outputAsTypeScript(files: Record<string, string>): Promise<string> {
  const folder = temporaryFolder();
  writeFiles(folder, files);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  let output = "";
  const previous = setPrinter((line) => (output += `${line}\n`));
  await import(join(folder, "main.ts")).finally(() => setPrinter(previous));
  return output;
}

async function expectOutput(program: string, lines: string[], files: Record<string, string> = {}) {
  const output = lines.map((line) => `${line}\n`).join("");
  expect(await runMotoko(PRINT + program, { files })).toEqual({ output });
  const translated = await translateMotoko(PRINT + program, { files });
  expect(await outputAsTypeScript(translated)).toBe(output);
  return translated;
}

test("a text stays a text, alone, joined and as a pattern", async () => {
  const texts = [...PAYLOADS, `\n${CODE}`, `\r${CODE}`, "\0", "\\u0041", "use strict"];
  const uses = texts.map(literalOf).map(
    (text) => `print(${text}); print(${text} # dot # ${text} # "{");
      switch (${text}) { case ${text} print("same"); case _ {} };`,
  );
  const lines = texts.flatMap((text) => [text, `${text}.${text}{`, "same"]);
  await expectOutput(`var dot = "."; ${uses.join("\n")}`, lines);
});

describe("a comment stays a comment", () => {
  const codeOf = (typescript: string) =>
    [...tokenize(typescript)].flatMap(({ type, value }) => (/Comment|White|Line/.test(type) ? [] : value));
  const programWith = (text: string) => {
    const inBlock = text.replaceAll("*/", " /* */ ");
    return `// ${text}
      /// ${text}
      type T = {
        /** ${inBlock} */
        a : Nat; // ${text}
      };
      /* ${inBlock} */
      func f(/* ${inBlock} */ t : T) : Nat {
        return /* ${inBlock} */ t.a // ${text}
      };
      print(debug_show f({ a = 1 })) // ${text}`;
  };

  test.each(PAYLOADS)("%j", async (text) => {
    const plain = await translateMotoko(PRINT + programWith("plain"));
    const translated = await expectOutput(programWith(text), ["1"]);
    expect(codeOf(translated["main.ts"])).toEqual(codeOf(plain["main.ts"]));
  });

  test("and is no order to a tool", async () => {
    const orders = ["@ts-nocheck", "# sourceMappingURL=a", "# sourceURL=a", '/ <reference path="a" />'];
    const { "main.ts": code } = await translateMotoko(
      orders.map((order) => `//${order}\n`).join("") + "let _ = 1",
    );
    expect(code).toContain("nocheck");
    expect(code).not.toMatch(/@ts-|# source|^\/\/\/ *</m);
  });
});

test("a name means nothing to JavaScript", async () => {
  const names = `__proto__ constructor prototype toString valueOf hasOwnProperty then length eval arguments
    undefined NaN globalThis this new delete yield default exports require Object BigInt tag value`.split(
    /\s+/,
  );
  const uses = names.map(
    (name) => `do {
      type ${name} = { ${name} : Nat };
      let ${name} : ${name} = { ${name} = 1 };
      object holder { public var ${name} = 2 };
      holder.${name} += label ${name} : Nat { break ${name} 1 };
      let { ${name} = taken } = ${name};
      print(debug_show (${name}, #${name}, holder.${name}, taken, ${name} == { ${name} with ${name} = 2 }));
    };`,
  );
  const members = names.map((name) => `public let ${name} = "${name}";`);
  const translated = await expectOutput(
    `import Names "names"; ${uses.join("\n")} ${names.map((name) => `print(Names.${name});`).join("")}`,
    [...names.map((name) => `({${name} = 1}, #${name}, 3, 1, false)`), ...names],
    { "names.mo": `module { ${members.join("\n")} }` },
  );
  expect(typeErrors(translated)).toEqual([]);
});

test("a path stays a path, inside the output folder", async () => {
  const awkward = ['a"b', "a'b", "a`${b}", "a*/b", "a\nb", "a\u2028c", "%2e%2e/a", "a?d", "é b", "../../up"];
  const files = Object.fromEntries(
    awkward.map((path, index) => [`${path}.mo`, `module { public let n = ${index} }`]),
  );
  const imports = awkward.map((path, index) => `import M${index} ${literalOf(path)};`);
  const sum = awkward.map((_, index) => `M${index}.n`).join(" + ");
  const translated = await expectOutput(`${imports.join("\n")} print(debug_show (${sum}))`, ["45"], files);
  expect(Object.keys(translated)).toHaveLength(awkward.length + 1);
  expect(Object.keys(translated).filter((path) => /^\/|(^|\/)\.\.\/|\\/.test(path))).toEqual([]);
});

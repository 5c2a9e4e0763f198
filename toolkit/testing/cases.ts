// What there is to test in one file.
import { dirname, relative, resolve } from "pathe";
import { hasErrors, type Diagnostic } from "../../parser/diagnostic.js";
import { parse } from "../../parser/index.js";
import type { Source, Span } from "../../parser/source.js";
import type { Host } from "../host.js";
import { decodeFile } from "../load/read-source.js";
import { findDocFences } from "./doc-comments.js";
import { findFences, linesOf, type Excerpt, type Fence } from "./fences.js";

export interface TestCase {
  readonly kind: "example" | "file";
  /** Absolute; relative imports start here. */
  readonly path: string;
  /** As reports name it. */
  readonly file: string;
  readonly line: number;
  readonly item: string;
  readonly expects: "success" | "rejection" | "trap";
  readonly isSkipped: boolean;
  /** What it includes, then itself. */
  readonly parts: readonly Excerpt[];
  /** Why it cannot be run at all. */
  readonly faults: readonly Diagnostic[];
}

const SKIPPING = ["no-repl", "no-validate", "ignore"];
export const TEST_FILE_ENDING = ".test.mo";
/** As mops finds them, in any letter case. */
const TEST_FILE = /(\.test|\/tests?\/lib)\.mo$/i;

export function nameOf({ kind, file, line, item }: TestCase): string {
  return kind === "file" ? file : `${file}:${line} ${item}`.trimEnd();
}

/** `path` tells by its ending what the content is. */
export function casesIn(
  path: string,
  content: Uint8Array | string,
  host: Host,
  name = relative(host.directory, path),
): TestCase[] {
  const { source, diagnostics } = decodeFile(name, content);
  const whole = (faults: readonly Diagnostic[]): TestCase => {
    const parts = [{ source, lines: linesOf(source) }];
    return {
      kind: "file",
      path,
      file: name,
      line: 1,
      item: "",
      expects: "success",
      isSkipped: false,
      parts,
      faults,
    };
  };
  if (TEST_FILE.test(path)) return [whole(diagnostics)];
  if (!/(```|~~~)\s*motoko/i.test(source.text)) return [];
  if (hasErrors(diagnostics)) return [whole(diagnostics)];
  if (!path.endsWith(".mo"))
    return examplesOf(
      findFences({ source, lines: linesOf(source) }, path.endsWith(".mdx") ? "mdx" : "markdown"),
      path,
      host,
    );
  const { program, diagnostics: syntaxErrors } = parse(source);
  return program ? examplesOf(findDocFences(source, program.comments), path, host) : [whole(syntaxErrors)];
}

function examplesOf(fences: readonly Fence[], path: string, host: Host): TestCase[] {
  const named = fences.filter((fence) => fence.attributes.has("name"));
  return fences.map((fence): TestCase => {
    const { source, opening, item, attributes } = fence;
    const isSkipped = SKIPPING.some((word) => attributes.has(word));
    const gatherer = new PartGatherer(named, path, host);
    if (!isSkipped) gatherer.add(fence);
    return {
      kind: "example",
      path: gatherer.pathOf(fence),
      file: source.path,
      line: source.positionAt(opening.start).line,
      item,
      expects: attributes.has("compile-fail")
        ? "rejection"
        : attributes.has("should-trap")
          ? "trap"
          : "success",
      isSkipped,
      parts: gatherer.parts,
      faults: gatherer.faults,
    };
  });
}

/** Follows `include=` and `file=`. A block that is included twice counts once. */
class PartGatherer {
  readonly parts: Excerpt[] = [];
  readonly faults: Diagnostic[] = [];
  readonly #named: readonly Fence[];
  readonly #path: string;
  readonly #host: Host;
  readonly #states = new Map<Fence, "open" | "added">();

  constructor(named: readonly Fence[], path: string, host: Host) {
    this.#named = named;
    this.#path = path;
    this.#host = host;
  }

  add(fence: Fence): void {
    if (this.#states.get(fence) === "open") this.#fault(fence, "T0103", "this block includes itself");
    if (this.#states.has(fence)) return;
    this.#states.set(fence, "open");
    for (const name of fence.attributes.get("include")?.split(",") ?? []) {
      const included = this.#find(name, fence);
      if (included) this.add(included);
      else this.#fault(fence, "T0102", `no block of this file has \`name=${name}\``);
    }
    this.#states.set(fence, "added");
    const part = fence.attributes.has("file") ? this.#readFile(fence) : fence;
    if (part) this.parts.push(part);
  }

  pathOf({ attributes }: Fence): string {
    const file = attributes.get("file");
    return file === undefined ? this.#path : resolve(dirname(this.#path), file.replace(/#.*/, ""));
  }

  /** The nearest block of that name above, else the first below. */
  #find(name: string, user: Fence): Fence | undefined {
    const candidates = this.#named.filter((fence) => fence !== user && fence.attributes.get("name") === name);
    return candidates.findLast((fence) => fence.opening.start < user.opening.start) ?? candidates[0];
  }

  /** `file=x.mo`, or `file=x.mo#L3-L10` for some of its lines. */
  #readFile(fence: Fence): Excerpt | undefined {
    const path = this.pathOf(fence);
    const name = relative(this.#host.directory, path);
    const content = this.#host.files.readFile(path);
    if (content === undefined) return this.#fault(fence, "T0104", `file "${name}" does not exist`);
    const { source, diagnostics } = decodeFile(name, content);
    this.faults.push(...diagnostics);
    const lines = linesOf(source);
    const range = /#(.*)/.exec(fence.attributes.get("file") ?? "")?.[1];
    if (range === undefined) return { source, lines };
    const [, from, dash, to] = /^L(\d+)(-)?(?:L?(\d+))?$/.exec(range) ?? [];
    const [first, last] = [Number(from), to ? Number(to) : dash ? lines.length : Number(from)];
    if (first >= 1 && first <= last && last <= lines.length)
      return { source, lines: lines.slice(first - 1, last) };
    return this.#fault(fence, "T0104", `file "${name}" has no lines "${range}"`);
  }

  #fault({ source, opening }: Fence, code: string, message: string): undefined {
    this.faults.push(testFault(source, opening, code, message));
  }
}

export function testFault(source: Source, span: Span, code: string, message: string): Diagnostic {
  return { severity: "error", category: "import", code, source, span, message };
}

import picocolors from "picocolors";
import { harmless } from "../toolkit/report/code-frame.js";
import type { TestResult } from "../toolkit/testing/tester.js";
import { writeError, writeOut } from "./terminal.js";

export type ReporterName = "text" | "json" | "junit";

export interface Reporter {
  add(result: TestResult): void;
  finish(results: readonly TestResult[]): void;
}

type Totals = Record<TestResult["status"], number>;

function totalsOf(results: readonly TestResult[]): Totals {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const { status } of results) totals[status]++;
  return totals;
}

function summaryOf(results: readonly TestResult[]): string {
  const { passed, failed, skipped } = totalsOf(results);
  return `${passed} passed, ${failed} failed, ${skipped} skipped\n`;
}

export function createReporter(name: ReporterName, colour: boolean): Reporter {
  if (name === "text") return textReporter(colour);
  return {
    add: () => undefined,
    finish(results) {
      writeOut(
        name === "json"
          ? `${JSON.stringify({ ...totalsOf(results), tests: results }, undefined, 2)}\n`
          : junit(results),
      );
      writeError(summaryOf(results));
    },
  };
}

function textReporter(colour: boolean): Reporter {
  const { bold, dim, green, red } = picocolors.createColors(colour);
  const marks = { passed: green("ok  "), failed: red("FAIL"), skipped: dim("skip") };
  return {
    add({ status, name, edition }) {
      writeOut(`${marks[status]} ${harmless(name)}${edition ? dim(` (edition ${edition})`) : ""}\n`);
    },
    finish(results) {
      for (const { name, failure, output = [] } of results.filter(({ status }) => status === "failed")) {
        const printed = output
          .flatMap((line) => line.split("\n"))
          .map((line) => `  ${dim("printed:")} ${harmless(line)}\n`);
        writeOut(`\n${red("FAIL")} ${bold(harmless(name))}\n${failure}\n${printed.join("")}`);
      }
      writeOut(`\n${summaryOf(results)}`);
    },
  };
}

/** XML 1.0 cannot hold most control characters at all, so they are spelled out. */
function escaped(text: string): string {
  const readable = text.toWellFormed().split("\n").map(harmless).join("\n");
  return readable
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function junit(results: readonly TestResult[]): string {
  const counts = (some: readonly TestResult[]): string => {
    const { failed, skipped } = totalsOf(some);
    return `tests="${some.length}" failures="${failed}" errors="0" skipped="${skipped}"`;
  };
  const suites = new Map<string, TestResult[]>();
  for (const result of results) {
    if (!suites.has(result.file)) suites.set(result.file, []);
    suites.get(result.file)?.push(result);
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts(results)}>`,
    ...[...suites].flatMap(([file, own]) => [
      `  <testsuite name="${escaped(file)}" ${counts(own)}>`,
      ...own.map(junitCase),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}

function junitCase({
  name,
  file,
  line,
  status,
  milliseconds,
  failure = "",
  output = [],
}: TestResult): string {
  const place = `classname="${escaped(file)}" file="${escaped(file)}" line="${line}"`;
  const opening = `    <testcase name="${escaped(name)}" ${place} time="${(milliseconds / 1000).toFixed(3)}"`;
  if (status === "passed") return `${opening}/>`;
  if (status === "skipped") return `${opening}><skipped/></testcase>`;
  const printed = output.length > 0 ? `<system-out>${escaped(output.join("\n"))}</system-out>` : "";
  return `${opening}><failure message="${escaped(failure.split("\n")[0])}">${escaped(failure)}</failure>${printed}</testcase>`;
}

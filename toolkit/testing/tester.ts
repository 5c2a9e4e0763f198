// Compiles a test case, runs it and judges the outcome.
import { dirname, join } from "pathe";
import { NOT_AS_STATED } from "../../checker/elaborate/expectations.js";
import { hasErrors, type Diagnostic } from "../../parser/diagnostic.js";
import type { Program, Workspace } from "../load/workspace.js";
import type { CompilerOptions, Edition } from "../options.js";
import { renderDiagnostic, renderTrap } from "../report/render.js";
import { link, type Linked } from "../run/link.js";
import { assemble } from "./assemble.js";
import { nameOf, type TestCase } from "./cases.js";
import { Composition } from "./composition.js";
import { namedTestsOf } from "./mops.js";
import { Sandbox, type Run } from "./sandbox.js";

export interface TestResult {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly status: "passed" | "failed" | "skipped";
  readonly milliseconds: number;
  /** Set if no edition of the library was chosen, and only this older one suits the test. */
  readonly edition?: Edition;
  /** Why it failed, with a code frame where there is a place. */
  readonly failure?: string;
  /** The last lines that a failed test printed. */
  readonly output?: readonly string[];
}

export interface TesterSettings {
  /** For each example and each test file. */
  readonly timeoutSeconds?: number;
  readonly colour?: boolean;
}

export const DEFAULT_TIMEOUT_SECONDS = { example: 10, file: 300 };

/** No file has this name, so that a place in a composed text is never taken for one in an import. */
const COMPOSITION_NAME = "<test>";

export class Tester {
  readonly #workspace: Workspace;
  readonly #settings: TesterSettings;
  readonly #sandbox = new Sandbox();

  constructor(workspace: Workspace, settings: TesterSettings) {
    this.#workspace = workspace;
    this.#settings = settings;
  }

  /** Compiles at once, and then waits for the sandbox, so a caller can compile one test while another runs. */
  async test(testCase: TestCase): Promise<TestResult[]> {
    const { file, line, expects, kind } = testCase;
    const base = { name: nameOf(testCase), file, line, milliseconds: 0 };
    const failed = (failure: string): TestResult[] => [{ ...base, status: "failed", failure }];
    if (testCase.isSkipped) return [{ ...base, status: "skipped" }];
    if (hasErrors(testCase.faults)) return failed(this.#render(testCase.faults));

    const composition = new Composition(COMPOSITION_NAME, testCase.parts);
    const program = this.#load(testCase, composition);
    if (expects === "rejection") {
      const isRejected = program.inferredEdition !== undefined || hasErrors(program.diagnostics);
      return isRejected
        ? [{ ...base, status: "passed" }]
        : failed("it is marked `compile-fail`, but it compiles");
    }
    const linked = link(program);
    if (!linked.executable)
      return failed(this.#render(linked.errors.map((error) => composition.trace(error))));

    const run = await this.#sandbox.run(
      linked.executable,
      this.#settings.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS[kind],
    );
    const failure = this.#failureOf(run, testCase, linked, composition);
    const whole: TestResult = {
      ...base,
      status: failure === undefined ? "passed" : "failed",
      milliseconds: run.milliseconds,
      edition: program.inferredEdition,
      ...(failure !== undefined && { failure, output: run.output }),
    };
    return kind === "file" ? splitIntoNamedTests(whole, run) : [whole];
  }

  close(): void {
    this.#sandbox.close();
  }

  #load(testCase: TestCase, composition: Composition): Program {
    const { path } = testCase;
    return this.#workspace.load({
      path,
      parsed: assemble(testCase, composition),
      options: this.#ownPackageOf(path),
    });
  }

  /** A package's docs import it by its name. */
  #ownPackageOf(path: string): CompilerOptions {
    const project = this.#workspace.projectOf(dirname(path));
    if (project?.manifest.name === undefined) return {};
    return { packages: { [project.manifest.name]: join(project.root, project.manifest.baseDir) } };
  }

  #failureOf(
    { trap, interruption }: Run,
    { expects }: TestCase,
    linked: Linked,
    composition: Composition,
  ): string | undefined {
    if (interruption !== undefined) return interruption;
    if (trap === undefined)
      return expects === "trap" ? "it is marked `should-trap`, but it ran to its end" : undefined;
    if (expects === "trap" && !trap.message.startsWith(NOT_AS_STATED)) return undefined;
    const { message, stack } = linked.locate(trap);
    return renderTrap(
      { message, stack: stack.map((frame) => composition.trace(frame)) },
      this.#settings.colour,
    );
  }

  #render(errors: readonly Diagnostic[]): string {
    return errors.map((error) => renderDiagnostic(error, this.#settings.colour)).join("\n");
  }
}

/** A failure goes to the named test that was running, or to the file if none was. */
function splitIntoNamedTests(whole: TestResult, { markers }: Run): TestResult[] {
  const { file, line, edition } = whole;
  const named = namedTestsOf(markers);
  const results = named.map(({ name: own, status, milliseconds }): TestResult => {
    const name = `${whole.name} › ${own}`;
    if (status !== "unfinished") return { name, file, line, status, milliseconds, edition };
    return { ...whole, name, status: "failed", failure: whole.failure ?? "it started, but never ended" };
  });
  const isAccountedFor = whole.status === "failed" ? named.at(-1)?.status === "unfinished" : named.length > 0;
  return isAccountedFor ? results : [...results, whole];
}

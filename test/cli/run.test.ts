import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { executablePath, execute, mo2ts, temporaryFolder } from "../support/cli.js";

const program = (code: string) => `import Debug "mo:core/Debug";\n${code}`;
const run = (code: string, ...flags: string[]) => mo2ts(["run", "-", ...flags], { input: program(code) });

function start(code: string) {
  const child = spawn(process.execPath, [executablePath(), "run", "-"]);
  child.stdin.end(program(code));
  return child;
}

describe("run", () => {
  test("prints exactly what the program did, and no warning", () => {
    const cwd = temporaryFolder({ "é dir/a b.mo": program('switch 1 { case 1 Debug.print("%s é\\n") }') });
    expect(mo2ts(["run", "é dir/a b.mo"], { cwd })).toEqual({ status: 0, stdout: "%s é\n\n", stderr: "" });
  });

  test("keeps the order of many lines and of long ones", () => {
    const { stdout } = run(`var long = "é"; while (long.size() < 100_000) long #= long;
      var i = 0; while (i < 30_000) { Debug.print(if (i % 9_000 == 1) long else "n"); i += 1 }`);
    const expected = Array.from({ length: 30_000 }, (_, index) => (index % 9000 === 1 ? 2 ** 17 : 1));
    expect(stdout.split("\n").map((line) => line.length)).toEqual([...expected, 0]);
  });

  test("reports a trap after the output so far", () => {
    const { status, stdout, stderr } = run('Debug.print("before");\nfunc f() { assert false };\nf()');
    expect([status, stdout]).toEqual([1, "before\n"]);
    expect(stderr).toMatch(
      /^stdin:3\.12-3\.24: trap: assertion failed\n[^]*at f \(stdin:3\.12\)\n {2}at stdin:4\.1\n$/,
    );
  });

  test("runs nothing after a static error", () => {
    const { status, stdout, stderr } = run('Debug.print("no");\nlet n : Nat = "x"');
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^stdin:3\.15-3\.18: type error \[M0050\], /);
  });

  test("recurses 100,000 deep, and traps on endless recursion", () => {
    const { status, stdout, stderr } = run(`func depth(n : Int) : Nat = if (n == 0) 0 else 1 + depth(n - 1);
      Debug.print(debug_show depth(100_000)); ignore depth(-1)`);
    expect([status, stdout]).toEqual([1, "100_000\n"]);
    expect(stderr).toMatch(/^stdin:2\.\d+-2\.\d+: trap: stack overflow\n/);
    expect(stderr.split("\n").length).toBeLessThan(10);
  });

  test("compiles what is too deep for the main thread's stack", () => {
    const { stdout } = run(`let x = 1; Debug.print(debug_show (x${" + x".repeat(4999)}));
      Debug.print(${"(".repeat(5000)}"deep"${")".repeat(5000)})`);
    expect(stdout).toBe("5_000\ndeep\n");
  });

  test("reads a pipe once, even when it starts again on the bigger stack", () => {
    const input = program(`Debug.print(${"(".repeat(5000)}"piped"${")".repeat(5000)})`);
    const script = '"$0" "$1" run <(cat)';
    expect(execute("bash", ["-c", script, process.execPath, executablePath()], { input }).stdout).toBe(
      "piped\n",
    );
  });

  test("traps when the heap is full, and keeps the output", () => {
    const input = program('type L = ?(Nat, L); Debug.print("kept"); var l : L = null; loop { l := ?(1, l) }');
    const result = execute(process.execPath, ["--max-old-space-size=64", executablePath(), "run", "-"], {
      input,
    });
    expect(result).toEqual({ status: 1, stdout: "kept\n", stderr: "trap: out of memory\n" });
  });

  test("shows a line while the program is still busy", async () => {
    const child = start('Debug.print("early"); loop {}');
    const [data] = await once(child.stdout, "data");
    child.kill();
    expect(String(data)).toBe("early\n");
  });

  test("ends quietly when its reader goes", async () => {
    const child = start('loop Debug.print("again")');
    let stderr = "";
    child.stderr.on("data", (data) => (stderr += data));
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
  });

  test("takes moc's flags and an edition", () => {
    expect(run('debug Debug.print("debug")').stdout).toBe("debug\n");
    expect(run('debug Debug.print("debug")', "--release")).toMatchObject({ status: 0, stdout: "" });
    const older = 'import Text "mo:core/Text"; Debug.print(Text.join("-", ["a", "b"].values()))';
    expect(run(older)).toEqual({
      status: 0,
      stdout: "a-b\n",
      stderr: expect.stringContaining("edition core-1"),
    });
    expect(run(older, "--edition", "core-1")).toEqual({ status: 0, stdout: "a-b\n", stderr: "" });
  });

  test("runs actors in a replica", () => {
    const { status, stdout } =
      run(`persistent actor Counter { var n = 0; public func next() : async Nat { n += 1; n } };
      ignore Counter.next(); Debug.print(debug_show (await Counter.next()))`);
    expect([status, stdout]).toEqual([0, "2\n"]);
  });
});

describe("check", () => {
  const cwd = temporaryFolder({
    "mops.toml": '[canisters]\nmain = "src/bad.mo"',
    "src/good.mo": "let _x = 1",
    "src/bad.mo": 'let _x : Nat = "";',
    "src/[warns].mo": "switch 1 { case 1 {} }",
    "src/.hidden/worse.mo": "(",
    "src/node_modules/worse.mo": "(",
  });

  test("passes a file with warnings, whose name may look like a glob", () => {
    const stderr = expect.stringMatching(/^src\/\[warns\]\.mo:1\.1-1\.23: warning \[M0145\], /);
    expect(mo2ts(["check", "src/[warns].mo", "src/good.mo"], { cwd })).toEqual({
      status: 0,
      stdout: "",
      stderr,
    });
  });

  test.each([
    [["src"], ["src/[warns].mo", "src/bad.mo"]],
    [["src/b*.mo", "src/bad.mo"], ["src/bad.mo"]],
    [[], ["src/bad.mo"]],
  ])("prints JSON for %j", (inputs, files) => {
    const { status, stdout } = mo2ts(["check", ...inputs, "--format", "json"], { cwd });
    const diagnostics = JSON.parse(stdout) as { file: string }[];
    expect([status, diagnostics.map(({ file }) => file)]).toEqual([2, files]);
    expect(diagnostics.at(-1)).toMatchObject({
      severity: "error",
      code: "M0050",
      start: { line: 1, column: 16 },
    });
  });
});

describe("usage", () => {
  const cwd = temporaryFolder({ "a.mo": "", "b.mo": "", "empty/notes.txt": "" });
  test.each([
    ["run missing.mo", 'file "missing.mo" does not exist'],
    ["run empty", '"empty" is a folder'],
    ["run a.mo --package p nowhere", 'folder "nowhere" of package "p" does not exist'],
    ["run a.mo --edition 3", "Allowed choices"],
    ["check empty", '"empty" has no .mo file'],
    ["check", "name a file"],
    ["build a.mo b.mo", "2 files need --out"],
    ["build a.mo --out b.mo", "cannot write to"],
    ["biuld", "Did you mean build?"],
  ])("%s is refused", (line, message) => {
    const { status, stdout, stderr } = mo2ts(line.split(" "), { cwd });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test.each(["run", "check", "build"])("%s --help has an example", (command) => {
    const stdout = expect.stringContaining(`Example:\n  mo2ts ${command} `);
    expect(mo2ts([command, "--help"])).toMatchObject({ status: 0, stdout });
  });
});

import { expect, test } from "vitest";
import { printedBy, runMotoko } from "../support/motoko.js";

const PRELUDE = `import { debugPrint = print; error; trap } "mo:⛔";\n`;

test("a program may declare actors and await at its top level", async () => {
  const printed = await printedBy(`${PRELUDE}
    actor Log { print "started"; public func say(t : Text) : async Text { print t; t # "!" } };
    actor class Echo(name : Text) { public func ask() : async Text { await Log.say name } };
    let late = async { print "late" };
    await* async* { print "first" };
    let echo = await Echo "echo";
    print(await echo.ask());
    ignore Log.say "drained";`);
  expect(printed).toEqual(["started", "first", "late", "echo", "echo!", "drained"]);
});

test("running a file that is one actor installs it", async () => {
  expect(await printedBy(`${PRELUDE}persistent actor { print "installed" }`)).toEqual(["installed"]);
});

test("a trap in an async block undoes its writes to the program's variables", async () => {
  const printed = await printedBy(`${PRELUDE}
    var n = 1;
    try await async { n := 2; assert false } catch _ print(debug_show n)`);
  expect(printed).toEqual(["1"]);
});

test.each([
  ["at the top level", `await async {};\nassert false`, "assertion failed", 3],
  [
    "in an awaited message",
    `actor A { public func f() : async () {\ntrap "deep" } };\nawait A.f()`,
    "deep",
    3,
  ],
  ["in a message that nobody awaits", `actor A { public func f() : () {\ntrap "lost" } };\nA.f()`, "lost", 3],
  ["on installation", `persistent actor {\nassert false }`, "assertion failed", 3],
])("a trap %s ends the program at its own position", async (_, code, message, line) => {
  const { trap } = await runMotoko(PRELUDE + code);
  expect(trap?.message).toContain(message);
  expect(trap?.rendered).toContain(`main.mo:${line}`);
});

test("an error that nothing catches ends the program", async () => {
  const { trap } = await runMotoko(`${PRELUDE}await async { throw error "boom"; () }`);
  expect(trap?.message).toBe("uncaught error: boom");
  expect(trap?.rendered).toContain("main.mo:2.21");
});

test("a timer that is due runs before the program ends, and a later one does not hold it up", async () => {
  const printed = await printedBy(`import { debugPrint; setTimer } "mo:⛔";
    ignore setTimer<system>(0, false, func() : async () { debugPrint "now" });
    ignore setTimer<system>(1_000_000_000_000, true, func() : async () { debugPrint "later" });`);
  expect(printed).toEqual(["now"]);
});

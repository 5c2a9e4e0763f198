// The named tests in the output of a file that uses the mops test format.
import type { Marker } from "./protocol.js";

export interface NamedTest {
  /** With the suites around it: `suite › test`. */
  readonly name: string;
  /** `unfinished` is the one that was running when the program ended. */
  readonly status: "passed" | "skipped" | "unfinished";
  readonly milliseconds: number;
}

/** A test that has tests inside is a suite, and is not counted unless the program ended in its own code. */
export function namedTestsOf(markers: readonly Marker[]): NamedTest[] {
  const tests: NamedTest[] = [];
  const open: (Marker & { isSuite: boolean })[] = [];
  const pathTo = (name: string): string => [...open.map((each) => each.name), name].join(" › ");
  for (const marker of markers) {
    if (marker.event === "end") {
      // Asynchronous tests may end in another order than they started in.
      const index = open.findLastIndex(({ name }) => name === marker.name);
      const [started] = index < 0 ? [] : open.splice(index, 1);
      if (started && !started.isSuite) {
        tests.push({
          name: pathTo(marker.name),
          status: "passed",
          milliseconds: marker.milliseconds - started.milliseconds,
        });
      }
      continue;
    }
    const outer = open.at(-1);
    if (outer) outer.isSuite = true;
    if (marker.event === "start") open.push({ ...marker, isSuite: false });
    else tests.push({ name: pathTo(marker.name), status: "skipped", milliseconds: 0 });
  }
  const innermost = open.pop();
  return innermost
    ? [...tests, { name: pathTo(innermost.name), status: "unfinished", milliseconds: 0 }]
    : tests;
}

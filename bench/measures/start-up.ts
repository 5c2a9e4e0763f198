import { measureInTurn } from "../measure.js";
import { mo2ts, reference, requireAgreement, writeScratch, type Setup } from "../setup.js";
import type { Row } from "../table.js";

const SNIPPET = `
import Array "mo:core/Array";
import Debug "mo:core/Debug";
import Nat "mo:core/Nat";

let squares = Array.tabulate<Nat>(10, func i = i * i);
Debug.print(Nat.toText(Array.foldLeft<Nat, Nat>(squares, 0, Nat.add)));
`;

/** Short runs vary the most. */
const ROUNDS_FACTOR = 3;

export function* measureStartUp(setup: Setup): Iterable<Row> {
  const file = writeScratch(setup, "snippet.mo", SNIPPET);
  const [ours, theirs, bare] = measureInTurn(setup.rounds * ROUNDS_FACTOR, [
    mo2ts(setup, "run", file),
    reference("interpret", file),
    { arguments: [writeScratch(setup, "empty.js", "")] },
  ]);
  requireAgreement("the snippet", ours.output, theirs.output);
  const target = { of: "ratio", atMost: 0.25 } as const;
  yield {
    measure: "run a snippet, whole process",
    unit: "s",
    ours: ours.seconds,
    theirs: theirs.seconds,
    target,
  };
  yield { measure: "  of which Node itself", unit: "s", ours: bare.seconds };
}

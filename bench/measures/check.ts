import { measureInTurn } from "../measure.js";
import { mo2ts, reference, writeCore, type Setup } from "../setup.js";
import type { Row } from "../table.js";

/** Either side fails if it finds an error, so both agree that there is none. */
export function* measureCheck(setup: Setup): Iterable<Row> {
  const core = writeCore(setup);
  const [ours, theirs] = measureInTurn(setup.rounds, [mo2ts(setup, "check", core), reference("check", core)]);
  yield {
    measure: "check core, whole process",
    unit: "s",
    ours: ours.seconds,
    theirs: theirs.seconds,
    target: { of: "ratio", atMost: 0.33 },
  };
  yield {
    measure: "check core, peak memory",
    unit: "MB",
    ours: ours.megabytes,
    theirs: theirs.megabytes,
    target: { of: "ratio", atMost: 0.5 },
  };
}

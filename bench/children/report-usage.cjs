// Loaded first into every measured process: writes what it used to descriptor 3 as it ends.
/* global process */
const { writeSync } = process.getBuiltinModule("node:fs");

process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));

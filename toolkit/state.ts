// The `mo2ts/state` module.
export { openStateFile, type StateFile, type StateFileOptions } from "./state/state-file.js";

import type { Diagnostic } from "../../parser/diagnostic.js";

/** A diagnostic of the file under analysis. */
export type Finding = Omit<Diagnostic, "source">;

export type Report = (finding: Finding) => void;

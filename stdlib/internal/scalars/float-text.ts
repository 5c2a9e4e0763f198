import { floatToFormattedText } from "../../runtime/float-format.js";

/** Fixed-point, exponential or general notation with a number of digits, or enough digits to read back. */
export type FloatFormat =
  | { readonly tag: "fix"; readonly value: number }
  | { readonly tag: "exp"; readonly value: number }
  | { readonly tag: "gen"; readonly value: number }
  | { readonly tag: "exact" };

const MODES = { fix: 0, exp: 1, gen: 2 };
const EXACT_DIGITS = 17;

/** The value in the notation that `fmt` names. */
export function format(self: number, fmt: FloatFormat): string {
  if (fmt.tag === "exact") return floatToFormattedText(self, EXACT_DIGITS, MODES.gen);
  return floatToFormattedText(self, fmt.value, MODES[fmt.tag]);
}

export interface Row {
  readonly measure: string;
  readonly unit: "s" | "MB";
  readonly ours?: number;
  readonly theirs?: number;
  /** `ours / theirs`, unless given. */
  readonly ratio?: number;
  readonly target?: { readonly of: "ratio" | "ours"; readonly atMost: number };
}

const WIDTHS = [44, 10, 10, 7];

export const HEADING = lineOf(["Measure", "mo2ts", "Reference", "Ratio"], "Target");

export function formatRow({ measure, unit, ours, theirs, target, ...row }: Row): string {
  const ratio = row.ratio ?? (ours === undefined || theirs === undefined ? undefined : ours / theirs);
  const amount = (value?: number): string =>
    value === undefined ? "" : `${value.toFixed(unit === "s" ? 2 : 0)} ${unit}`;
  const cells = [measure, amount(ours), amount(theirs), ratio?.toFixed(3) ?? ""];
  if (target === undefined) return lineOf(cells, "");
  const isMet = ((target.of === "ratio" ? ratio : ours) ?? Infinity) <= target.atMost;
  return lineOf(
    cells,
    `${target.of === "ratio" ? target.atMost : amount(target.atMost)}: ${isMet ? "met" : "MISSED"}`,
  );
}

function lineOf(cells: readonly string[], target: string): string {
  const padded = cells.map((cell, index) =>
    index === 0 ? cell.padEnd(WIDTHS[0]) : cell.padStart(WIDTHS[index]),
  );
  return [...padded, target].join("  ").trimEnd();
}

// Uses of members marked `@deprecated` (M0154).
import type { Span } from "../../parser/source.js";
import { promote } from "../expand.js";
import type { Pattern } from "../tree.js";
import type { Type } from "../types.js";
import type { Report } from "./finding.js";
import { subpatternsOf } from "./walk.js";

export function checkMemberUse(owner: Type, name: string, span: Span, report: Report): void {
  const type = promote(owner);
  const advice = type.kind === "object" ? type.fields.get(name)?.deprecation?.trim() : undefined;
  // Libraries put a code in place of advice to select a warning of moc's; M0235 is off by default.
  if (advice === undefined || advice.startsWith("M0235")) return;
  const isStableMemory = advice.startsWith("M0199");
  report({
    severity: "warning",
    category: "type",
    code: isStableMemory ? "M0199" : "M0154",
    span,
    message: `\`${name}\` is deprecated`,
    notes: isStableMemory
      ? ["regions replace experimental stable memory"]
      : advice.split("\n").filter(Boolean),
  });
}

export function checkMatchedMembers(pattern: Pattern, report: Report): void {
  if (pattern.kind === "record")
    for (const field of pattern.fields) checkMemberUse(pattern.type, field.name, field.pattern, report);
  for (const part of subpatternsOf(pattern)) checkMatchedMembers(part, report);
}

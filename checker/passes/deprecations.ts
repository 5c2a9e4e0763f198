// Uses of members marked `@deprecated` (M0154), and of the old stable memory (M0199).
import type { Span } from "../../parser/source.js";
import { promote } from "../expand.js";
import type { Pattern } from "../tree.js";
import type { Type } from "../types.js";
import type { Report } from "./finding.js";
import { subpatternsOf } from "./walk.js";

export function checkMemberUse(owner: Type, name: string, span: Span, report: Report): void {
  const type = promote(owner);
  const advice = type.kind === "object" ? type.fields.get(name)?.deprecation : undefined;
  if (advice === undefined) return;
  const isStableMemory = advice === "M0199";
  const note = isStableMemory ? "use the module `Region` instead" : advice;
  const message = `\`${name}\` is deprecated`;
  report({
    severity: "warning",
    category: "type",
    code: isStableMemory ? "M0199" : "M0154",
    span,
    message,
    notes: note ? [note] : [],
  });
}

export function checkMatchedMembers(pattern: Pattern, report: Report): void {
  if (pattern.kind === "record")
    for (const field of pattern.fields) checkMemberUse(pattern.type, field.name, field.pattern, report);
  for (const part of subpatternsOf(pattern)) checkMatchedMembers(part, report);
}

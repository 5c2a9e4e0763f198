import type * as Syntax from "../../parser/ast.js";
import { isSelfDescribing } from "./pattern-names.js";

/** Remembered for operators, or a long chain would be walked once per link. */
const verdicts = new WeakMap<Syntax.Expression, boolean>();

/** Whether an expression has the same type in every context, unlike `1`, `null` or `#tag`. */
export function fixesItsType(syntax: Syntax.Expression): boolean {
  switch (syntax.kind) {
    case "literal":
      return syntax.literal.kind === "bool";
    case "tag":
    case "break":
    case "continue":
    case "return":
    case "throw":
    case "actorReference":
      return false;
    case "parenthesized":
      return fixesItsType(syntax.expression);
    case "unary":
    case "unwrap":
    case "await":
      return fixesItsType(syntax.operand);
    case "option":
      return fixesItsType(syntax.payload);
    case "dot":
    case "index":
    case "projection":
      return fixesItsType(syntax.target);
    case "call":
      return fixesItsType(syntax.callee);
    case "optionBlock":
    case "label":
    case "async":
      return fixesItsType(syntax.body);
    case "binary":
    case "coalesce": {
      const verdict = verdicts.get(syntax) ?? (fixesItsType(syntax.right) || fixesItsType(syntax.left));
      verdicts.set(syntax, verdict);
      return verdict;
    }
    case "pipe":
      return fixesItsType(syntax.left) && fixesItsType(syntax.right);
    case "if":
      return fixesItsType(syntax.consequent) || !syntax.alternative || fixesItsType(syntax.alternative);
    case "tuple":
      return syntax.items.every(fixesItsType);
    case "array":
      return syntax.elements.some(fixesItsType);
    case "record":
      return syntax.bases.every(fixesItsType) && syntax.fields.every((field) => fixesItsType(field.value));
    case "switch":
      return fixesItsType(syntax.subject) && syntax.cases.some((each) => fixesItsType(each.body));
    case "try":
      return fixesItsType(syntax.body) && (!syntax.handler || fixesItsType(syntax.handler.body));
    case "block":
      return syntax.declarations.every(declarationFixesItsType);
    case "object":
      return syntax.members.every((member) => declarationFixesItsType(member.declaration));
    case "function":
      return isSelfDescribing(syntax.parameter) && syntax.result !== undefined;
    case "loop":
      return syntax.condition !== undefined;
    default:
      return true;
  }
}

function declarationFixesItsType(declaration: Syntax.Declaration): boolean {
  switch (declaration.kind) {
    case "expression":
      return fixesItsType(declaration.expression);
    case "let":
      return (
        declaration.pattern.kind === "annotated" || !declaration.value || fixesItsType(declaration.value)
      );
    case "var":
      return declaration.type !== undefined || !declaration.value || fixesItsType(declaration.value);
    default:
      return true;
  }
}

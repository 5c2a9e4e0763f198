// Writes the module again with the choices made.
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import type { Findings } from "./findings.js";
import type { Computation, Slot } from "./integers.js";
import { mapExpression, mapStatement, type Mapper } from "./map-tree.js";
import { SharedTags } from "./shared-tags.js";

export class Rewriter implements Mapper {
  readonly tags = new SharedTags();
  readonly #findings: Findings;
  readonly #computations = new Map<Ts.Expression, Computation>();

  constructor(findings: Findings) {
    this.#findings = findings;
    const pending = findings.roots.map(({ computation }) => computation);
    for (const computation of pending) {
      this.#computations.set(computation.node, computation);
      for (const operand of computation.operands) pending.push(operand);
    }
  }

  expression(original: Ts.Expression): Ts.Expression {
    if (original.kind === "object" && this.#findings.hotTags.has(original)) return this.tags.share(original);
    const node = mapExpression(original, this);
    const computation = this.#computations.get(original);
    if (!computation?.choice) return node;
    const { operation, operands, choice, heat } = computation;
    const inputs = operands.map(({ range }) => range.interval);
    if (choice.usesNumbers) {
      const value = operation?.onNumbers?.(node, ...inputs) ?? node;
      return choice.givesNumber ? value : ts.toBigInt(value);
    }
    // Outside loops a needless check costs nothing, and guards the code against later edits.
    const value = (heat > 0 ? operation?.onBigints?.(node, ...inputs) : undefined) ?? node;
    return choice.givesNumber ? this.#findings.context.callPure("toNumber", value) : value;
  }

  statement(original: Ts.Statement): Ts.Statement {
    if ((original.kind === "declare" || original.kind === "assign") && original.value) {
      // TypeScript narrows a variable by the tag assigned to it, and `Misreadings` must see that tag.
      for (const value of outcomesOf(original.value)) this.#findings.hotTags.delete(value);
    }
    const node = mapStatement(original, this);
    switch (node.kind) {
      case "assign":
        return node.target.kind === "name" ? { ...node, ...ts.assign(node.target, node.value) } : node;
      case "declare":
        return { ...node, type: retyped(node.type, this.#slotOf(node.target)) };
      case "function":
        return {
          ...node,
          parameters: node.parameters.map(({ target, type }) => ({
            target,
            type: retyped(type, this.#slotOf(target)),
          })),
          result: retyped(
            node.result,
            original.kind === "function" ? this.#findings.results.get(original) : undefined,
          ),
        };
      default:
        return node;
    }
  }

  #slotOf(target: Ts.Target): Slot | undefined {
    return target.kind === "nameTarget" ? this.#findings.variables.get(target.name) : undefined;
  }
}

function outcomesOf(value: Ts.Expression): Ts.Expression[] {
  if (value.kind === "conditional") return [value.consequent, value.alternative].flatMap(outcomesOf);
  return value.kind === "binary" && value.operator === "??" ? outcomesOf(value.right) : [value];
}

function retyped(type: Ts.Type | undefined, slot: Slot | undefined): Ts.Type | undefined {
  return type && slot?.isNumber ? ts.keywordType("number") : type;
}

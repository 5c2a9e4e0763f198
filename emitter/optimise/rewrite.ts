// Writes the module again with the choices made.
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { directRead, directWrite, indexedLoop } from "./elements.js";
import type { Findings } from "./findings.js";
import type { Computation, Slot } from "./integers.js";
import { MachineWords } from "./machine-words.js";
import { mapExpression, mapStatement, type Mapper } from "./map-tree.js";
import { SharedTags } from "./shared-tags.js";

export class Rewriter implements Mapper {
  readonly tags = new SharedTags();
  readonly #findings: Findings;
  readonly #words: MachineWords;
  readonly #assigned = new Set<Ts.Expression>();
  readonly #computations = new Map<Ts.Expression, Computation>();

  constructor(findings: Findings) {
    this.#findings = findings;
    this.#words = new MachineWords(findings);
    const pending = findings.roots.map(({ computation }) => computation);
    for (const computation of pending) {
      this.#computations.set(computation.node, computation);
      for (const operand of computation.operands) pending.push(operand);
    }
  }

  expression(original: Ts.Expression): Ts.Expression {
    let node = mapExpression(original, this);
    if (this.#findings.hot.has(original)) {
      node = this.#words.mark(directRead(this.#findings, node));
      if (node.kind === "object" && node.bareTag !== undefined && !this.#assigned.has(original))
        return this.tags.share(node);
    }
    return this.#withChosenType(original, node);
  }

  #withChosenType(original: Ts.Expression, node: Ts.Expression): Ts.Expression {
    const computation = this.#computations.get(original);
    if (!computation?.choice) return node;
    const { operation, operands, choice, heat } = computation;
    const { context } = this.#findings;
    const inputs = operands.map(({ range }) => range.interval);
    if (choice.usesNumbers) {
      const value = operation?.onNumbers?.(node, ...inputs) ?? node;
      if (choice.givesNumber) return value;
      // The helper is faster, and the built-in is what a reader expects.
      return heat > 0 && !context.typed ? context.callPure("toBigint", value) : ts.toBigInt(value);
    }
    // Outside loops a needless check costs nothing, and guards the code against later edits.
    const value = (heat > 0 ? operation?.onBigints?.(node, ...inputs) : undefined) ?? node;
    return choice.givesNumber ? context.callPure("toNumber", value) : value;
  }

  statement(original: Ts.Statement): Ts.Statement {
    if ((original.kind === "declare" || original.kind === "assign") && original.value) {
      // TypeScript narrows a variable by the tag assigned to it, and `Misreadings` must see that tag.
      for (const value of outcomesOf(original.value)) this.#assigned.add(value);
    }
    const node = mapStatement(original, this);
    switch (node.kind) {
      case "assign":
        return node.target.kind === "name" ? { ...node, ...ts.assign(node.target, node.value) } : node;
      case "expression":
        return original.kind === "expression" && this.#findings.hot.has(original.expression)
          ? directWrite(this.#findings, node)
          : node;
      case "for":
        // V8 optimises adding to a bigint, but not `++`.
        return this.#findings.variables.get(node.counter)?.isNumber === false
          ? { ...node, step: node.step === "++" ? " += 1n" : " -= 1n" }
          : node;
      case "forOf":
        return this.#findings.hot.has(original) ? indexedLoop(this.#findings, node) : node;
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

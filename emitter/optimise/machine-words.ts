// V8 does `&`, `|`, `^` and `>>` on bigints in one instruction only if the result is cut to 64 bits. For a
// Nat64 or an Int64, that cut changes nothing.
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { primitiveOf } from "../typing/representation.js";
import type { Findings } from "./findings.js";

const BITWISE: ReadonlySet<Ts.BinaryOperator> = new Set(["&", "|", "^", ">>"]);

export class MachineWords {
  readonly #findings: Findings;
  /** By the cuts that were added here, what they hold. */
  readonly #cuts = new Map<Ts.Expression, Ts.Expression>();

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  /** Called on operands first. One cut around the outermost operator is enough. */
  mark(node: Ts.Expression): Ts.Expression {
    if (node.kind !== "binary") return node;
    const uncut = (operand: Ts.Expression): Ts.Expression => this.#cuts.get(operand) ?? operand;
    const left = node.operator === ">>" ? node.left : uncut(node.left);
    const bare = { ...node, left, right: uncut(node.right) };
    const type = BITWISE.has(node.operator)
      ? (this.#typeOf(node.left) ?? this.#typeOf(node.right))
      : undefined;
    if (type === undefined) return bare;
    const cut = ts.wrap64(bare, type === "Int64");
    this.#cuts.set(cut, bare);
    return cut;
  }

  /** Motoko's bitwise operators take two operands of one type. */
  #typeOf(operand: Ts.Expression): "Nat64" | "Int64" | undefined {
    if (operand.kind === "name") {
      const { types, variables } = this.#findings;
      const type = variables.get(operand.name)?.isNumber ? undefined : types.get(operand.name);
      const name = type && primitiveOf(type);
      return name === "Nat64" || name === "Int64" ? name : undefined;
    }
    if (operand.kind !== "call") return undefined;
    if (ts.isSamePath(operand.callee, ts.wrap64(operand, false).callee)) return "Nat64";
    return ts.isSamePath(operand.callee, ts.wrap64(operand, true).callee) ? "Int64" : undefined;
  }
}

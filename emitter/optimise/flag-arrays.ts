// An array of booleans takes eight bytes for each. One that is only ever indexed, so that no other code
// can see it, is held as bytes instead, and then fits the processor's caches. TypeScript keeps `boolean[]`.
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";
import { forEachChild } from "../ts/walk.js";
import { primitiveOf } from "../typing/representation.js";
import type { Findings } from "./findings.js";
import { lengthPositionOf, libraryMemberOf } from "./library.js";
import { mapBlock, mapExpression, mapStatement, type Mapper } from "./map-tree.js";

export function packFlagArrays(findings: Findings, code: Ts.Block): Ts.Block {
  const { context } = findings;
  if (context.typed) return code;
  const arrays = findPrivateArrays(findings, code);
  if (arrays.size === 0) return code;
  const isPacked = (node: Ts.Expression): boolean => node.kind === "name" && arrays.has(node.name);
  const toByte = (flag: Ts.Expression): Ts.Expression => ts.conditional(flag, ts.literal(1), ts.literal(0));
  const mapper: Mapper = {
    expression(original) {
      const node = mapExpression(original, mapper);
      const { array, helper } = accessOf(findings, node) ?? {};
      if (!array || !isPacked(array)) return node;
      if (node.kind === "call" && helper === "put")
        return { ...node, arguments: node.arguments.with(2, toByte(node.arguments[2])) };
      return node.kind === "index" || helper === "at" ? ts.binary(node, "!==", ts.literal(0)) : node;
    },
    statement(node) {
      if (node.kind === "declare" && node.target.kind === "nameTarget") {
        const allocation = arrays.get(node.target.name);
        if (allocation) return { ...node, value: mapper.expression(allocation) };
      }
      if (node.kind !== "assign" || node.target.kind !== "index" || !isPacked(node.target.target))
        return mapStatement(node, mapper);
      return {
        ...node,
        target: mapExpression(node.target, mapper),
        value: toByte(mapper.expression(node.value)),
      };
    },
  };
  return mapBlock(code, mapper);
}

/** With the call that makes each as bytes. */
function findPrivateArrays(findings: Findings, code: Ts.Block): Map<Ts.Name, Ts.Call> {
  const arrays = new Map<Ts.Name, Ts.Call>();
  const escaping = new Set(findings.context.exports.map(({ name }) => name));
  function visit(node: Ts.AnyNode): void {
    if (node.kind === "name") escaping.add(node.name);
    if (node.kind === "declare" && node.target.kind === "nameTarget" && node.value?.kind === "call") {
      const allocation = packedAllocation(findings, node.target.name, node.value);
      if (allocation) arrays.set(node.target.name, allocation);
    }
    let accessed = accessOf(findings, node)?.array;
    forEachChild(node, (child) => {
      if (child === accessed && child.kind === "name") accessed = undefined;
      else visit(child);
    });
  }
  visit(code);
  return new Map([...arrays].filter(([name]) => !escaping.has(name)));
}

/** For a constant `[var Bool]` that repeats a literal. */
function packedAllocation(
  { context, types, usage }: Findings,
  name: Ts.Name,
  call: Ts.Call,
): Ts.Call | undefined {
  const type = types.get(name);
  const isOfBooleans = type?.kind === "array" && primitiveOf(type.element) === "Bool";
  const member = isOfBooleans && usage.isConstant(name) ? libraryMemberOf(context, call.callee) : undefined;
  const position = member && lengthPositionOf(member);
  const flag = position === undefined ? undefined : call.arguments[1 - position];
  if (position === undefined || flag?.kind !== "literal") return undefined;
  return { ...context.callRuntime("packedFlags", call.arguments[position], flag), origin: call.origin };
}

/** The array whose element or length `node` reads or writes, and the runtime's helper that does so. */
function accessOf(
  { context }: Findings,
  node: Ts.AnyNode,
): { array: Ts.Expression; helper?: string } | undefined {
  if (node.kind === "index" || (node.kind === "member" && node.key === "length"))
    return { array: node.target };
  if (node.kind !== "call") return undefined;
  const helper = ["at", "put", "checkIndex"].find((name) =>
    ts.isSamePath(node.callee, context.runtime(name)),
  );
  return helper === undefined ? undefined : { array: node.arguments[0], helper };
}

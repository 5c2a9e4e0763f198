// What must be known of the whole module before it is followed statement by statement.
import type * as Ts from "../ts/tree.js";
import { forEachChild } from "../ts/walk.js";

export type FunctionDeclaration = Extract<Ts.Statement, { kind: "function" }>;

/** Absent for the module's top level. */
export type Owner = Ts.Callable | undefined;

interface NameUsage {
  /** One for each declaration. */
  readonly declarers: Owner[];
  readonly assigners: Set<Owner>;
  function?: FunctionDeclaration;
  /** How many arguments its calls pass. */
  readonly argumentCounts: Set<number>;
  /** Whether it is exported, or read other than to be called. */
  escapes: boolean;
}

interface CallSite {
  readonly caller: Owner;
  /** A string is the name of a method, which may be any function of that name. */
  readonly callee: Ts.Name | Ts.Arrow | string;
  readonly loops: number;
}

const GREATEST_HEAT = 3;

export function isLoop(node: Ts.AnyNode): node is Ts.Loop {
  return node.kind === "while" || node.kind === "doWhile" || node.kind === "for" || node.kind === "forOf";
}

export class Usage {
  readonly #names = new Map<Ts.Name, NameUsage>();
  readonly #assignedIn = new Map<Ts.AnyNode, Set<Ts.Name>>();
  readonly #calls: CallSite[] = [];
  readonly #functionsByName = new Map<string, FunctionDeclaration[]>();
  readonly #heats = new Map<Owner, number>();
  #owner: Owner;
  /** The loops and `try` statements around the current node, within its function. */
  #regions: Ts.AnyNode[] = [];

  constructor(statements: readonly Ts.Statement[], exported: readonly Ts.Name[]) {
    for (const name of exported) this.#of(name).escapes = true;
    statements.forEach(this.#visit);
    this.#spreadHeat();
  }

  /** The function of that name, if all its calls are in sight. */
  privateFunction(name: Ts.Name): FunctionDeclaration | undefined {
    const { function: declaration, declarers, assigners, argumentCounts, escapes } = this.#of(name);
    if (!declaration || escapes || declarers.length > 1 || assigners.size > 0) return undefined;
    return argumentCounts.size === 1 && argumentCounts.has(declaration.parameters.length)
      ? declaration
      : undefined;
  }

  isConstant(name: Ts.Name): boolean {
    return this.isDeclaredOnce(name) && this.#of(name).assigners.size === 0;
  }

  isDeclaredOnce(name: Ts.Name): boolean {
    return this.#of(name).declarers.length === 1;
  }

  /** Whether only the statements of this very run of `owner` can change the variable. */
  isSteadyIn(name: Ts.Name, owner: Owner): boolean {
    const { declarers, assigners } = this.#of(name);
    if (declarers.length !== 1) return false;
    return assigners.size === 0 || (declarers[0] === owner && assigners.size === 1 && assigners.has(owner));
  }

  assignedIn(region: Ts.Statement): ReadonlySet<Ts.Name> {
    return this.#assignedIn.get(region) ?? new Set();
  }

  /** About how many loops a function's body runs in. Being recursive, or a callback, counts as one. */
  heatOf(owner: Owner): number {
    return this.#heats.get(owner) ?? 0;
  }

  #of(name: Ts.Name): NameUsage {
    let usage = this.#names.get(name);
    if (usage === undefined) {
      usage = { declarers: [], assigners: new Set(), argumentCounts: new Set(), escapes: false };
      this.#names.set(name, usage);
    }
    return usage;
  }

  readonly #visit = (node: Ts.AnyNode): void => {
    switch (node.kind) {
      case "name":
        this.#of(node.name).escapes = true;
        return;
      case "nameTarget":
        this.#of(node.name).declarers.push(this.#owner);
        return;
      case "function":
        this.#of(node.name).declarers.push(this.#owner);
        this.#of(node.name).function = node;
        append(this.#functionsByName, node.name.preferred, node);
        return this.#visitCallable(node);
      case "arrow":
      case "accessor":
        return this.#visitCallable(node);
      case "call":
        return this.#visitCall(node);
      case "assign":
        if (node.target.kind === "name") this.#assign(node.target.name);
    }
    const isRegion = isLoop(node) || node.kind === "try";
    if (isRegion) this.#regions.push(node);
    if (node.kind === "for") {
      this.#of(node.counter).declarers.push(this.#owner);
      this.#assign(node.counter);
    }
    forEachChild(node, this.#visit);
    if (isRegion) this.#regions.pop();
  };

  #visitCallable(callable: Ts.Callable & Ts.AnyNode): void {
    const [owner, regions] = [this.#owner, this.#regions];
    [this.#owner, this.#regions] = [callable, []];
    forEachChild(callable, this.#visit);
    [this.#owner, this.#regions] = [owner, regions];
  }

  #visitCall({ callee, arguments: operands }: Ts.Call): void {
    const caller = this.#owner;
    const loops = this.#regions.filter(isLoop).length;
    if (callee.kind === "name") {
      const isSpread = operands.some(({ kind }) => kind === "spread");
      this.#of(callee.name).argumentCounts.add(isSpread ? NaN : operands.length);
      this.#calls.push({ caller, callee: callee.name, loops });
    } else {
      if (callee.kind === "member") this.#calls.push({ caller, callee: String(callee.key), loops });
      this.#visit(callee);
    }
    for (const operand of operands) {
      if (operand.kind === "arrow" && !operand.isAsync)
        this.#calls.push({ caller, callee: operand, loops: loops + 1 });
      this.#visit(operand);
    }
  }

  #assign(name: Ts.Name): void {
    this.#of(name).assigners.add(this.#owner);
    for (const region of this.#regions)
      this.#assignedIn.set(region, (this.#assignedIn.get(region) ?? new Set()).add(name));
  }

  #spreadHeat(): void {
    const callsBy = new Map<Owner, CallSite[]>();
    for (const call of this.#calls) append(callsBy, call.caller, call);
    const pending = new Set(callsBy.keys());
    for (const caller of pending) {
      pending.delete(caller);
      for (const { callee, loops } of callsBy.get(caller) ?? []) {
        for (const target of this.#functionsOf(callee)) {
          const isRecursive = target === caller && typeof callee !== "string";
          const heat = Math.min(this.heatOf(caller) + loops + (isRecursive ? 1 : 0), GREATEST_HEAT);
          if (heat <= this.heatOf(target)) continue;
          this.#heats.set(target, heat);
          pending.add(target);
        }
      }
    }
  }

  #functionsOf(callee: CallSite["callee"]): readonly Ts.Callable[] {
    if (typeof callee === "string") return this.#functionsByName.get(callee) ?? [];
    const target = "kind" in callee ? callee : this.#of(callee).function;
    return target ? [target] : [];
  }
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

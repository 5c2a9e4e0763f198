import type { Diagnostic } from "../../parser/diagnostic.js";
import type { Program, Workspace } from "../load/workspace.js";
import type { Executable } from "../run/executable.js";
import { link, type Linked } from "../run/link.js";
import { checkArguments } from "./arguments.js";
import { parseCall, parseInit, type Parsed } from "./syntax.js";
import { targetIn, type Target } from "./target.js";

export interface CompiledCall {
  readonly target: Target;
  readonly method: string;
  readonly actor: Executable;
  readonly arguments: Executable;
  readonly init: Executable | undefined;
  /** For a trap in any of the three. */
  readonly locate: Linked["locate"];
}

export function compileCall(
  program: Program,
  callText: string,
  initText: string | undefined,
  workspace: Workspace,
): CompiledCall | { readonly errors: readonly Diagnostic[] } {
  const actor = link(program);
  if (actor.executable === undefined || program.main.checked === undefined) return actor;
  const target = targetIn(program.main.checked);
  const parts = [actor];
  const errors: Diagnostic[] = [];
  function compile(parsed: Parsed): Executable | undefined {
    if ("errors" in parsed) return void errors.push(...parsed.errors);
    const linked = link(checkArguments(parsed, program, workspace));
    parts.push(linked);
    errors.push(...linked.errors);
    return linked.executable;
  }

  const call = parseCall(callText, target);
  const callArguments = compile(call);
  const init = initText === undefined ? undefined : compile(parseInit(initText, target));
  if ("errors" in call || callArguments === undefined || errors.length > 0) return { errors };
  return {
    target,
    method: call.callee,
    actor: actor.executable,
    arguments: callArguments,
    init,
    locate: ({ message, stack }) => ({
      message,
      stack: stack.flatMap((frame) =>
        parts.flatMap((part) => part.locate({ message, stack: [frame] }).stack).slice(0, 1),
      ),
    }),
  };
}

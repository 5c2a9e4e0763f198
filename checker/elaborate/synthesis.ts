import type { Span } from "../../parser/source.js";
import { promote } from "../expand.js";
import type { Expression, FunctionExpression, Pattern, Statement } from "../tree.js";
import { primitives, type FunctionType, type Type } from "../types.js";
import { referTo } from "./names.js";
import { Scope, Variable } from "./scope.js";

const PARAMETER_NAMES = [[], ["value"], ["left", "right"]];

/** Builds checked expressions that the source does not spell out, all at one span. */
export class Synthesis {
  readonly span: Span;
  readonly #scope = new Scope();

  constructor({ start, end }: Span) {
    this.span = { start, end };
  }

  variable(name: string, type: Type): Variable {
    const variable = new Variable(name, this.span, false, this.#scope);
    variable.type = type;
    return variable;
  }

  use(variable: Variable): Expression {
    return referTo(variable, this.span);
  }

  text(value: string): Expression {
    return { kind: "literal", ...this.span, type: primitives.Text, value };
  }

  /** The texts joined by `#`. */
  concatenation(parts: readonly (Expression | string)[]): Expression {
    return parts
      .map((part) => (typeof part === "string" ? this.text(part) : part))
      .reduce((left, right) => ({
        kind: "binary",
        ...this.span,
        type: primitives.Text,
        operator: "#",
        left,
        right,
      }));
  }

  constant(binding: Variable, value: Expression): Statement {
    return {
      kind: "let",
      ...this.span,
      pattern: { kind: "bind", ...this.span, type: binding.type, binding },
      value,
    };
  }

  statement(expression: Expression): Statement {
    return { kind: "expression", ...this.span, expression };
  }

  tuple(items: readonly Expression[], type: Type): Expression {
    return { kind: "tuple", ...this.span, type, items };
  }

  array(elements: readonly Expression[], type: Type): Expression {
    return { kind: "array", ...this.span, type, mutable: false, elements };
  }

  /** A record's field or a tuple's item. */
  part(target: Expression, key: string | number, type: Type): Expression {
    if (typeof key === "number") return { kind: "projection", ...this.span, type, target, position: key };
    const record = promote(target.type);
    const mutable = record.kind === "object" && (record.fields.get(key)?.mutable ?? false);
    return { kind: "field", ...this.span, type, target, name: key, mutable };
  }

  call(
    callee: Expression,
    signature: FunctionType,
    values: readonly Expression[],
    typeArguments: readonly Type[] = [],
  ): Expression {
    const type = signature.result;
    return {
      kind: "call",
      ...this.span,
      type,
      callee,
      signature,
      typeArguments,
      hasWrittenTypeArguments: false,
      arguments: values,
      spread: false,
    };
  }

  lambda(type: FunctionType, buildBody: (parameters: readonly Variable[]) => Expression): FunctionExpression {
    const names = PARAMETER_NAMES[type.parameters.length] ?? [];
    const variables = type.parameters.map((parameter, index) =>
      this.variable(names[index] ?? `value${index + 1}`, parameter.type),
    );
    const parameters = variables.map((binding): Pattern => ({
      kind: "bind",
      ...this.span,
      type: binding.type,
      binding,
    }));
    return { kind: "function", ...this.span, type, parameters, packed: false, body: buildBody(variables) };
  }

  /** A function that can call itself through `binding`. */
  recursive(binding: Variable, value: FunctionExpression): Expression {
    const statements = [{ kind: "function" as const, ...this.span, binding, value }];
    return { kind: "block", ...this.span, type: value.type, statements };
  }
}

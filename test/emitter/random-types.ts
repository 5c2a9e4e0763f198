import type { Choices } from "./choices.js";

export const TYPES = [
  "Nat",
  "Bool",
  "Text",
  "?Nat",
  "??Nat",
  "Light",
  "Figure",
  "Chain",
  "(Nat, ?Nat)",
  "Cell",
  "[var Nat]",
] as const;
export type TypeName = (typeof TYPES)[number];

export interface Variable {
  readonly name: string;
  readonly type: TypeName;
  readonly mutable?: boolean;
}

/** Takes the names of its variables from `names`, and adds the variables to `bound`. */
export function randomPattern(choose: Choices, type: TypeName, names: string[], bound: Variable[]): string {
  const variable = (of: TypeName) => {
    const name = names.pop();
    if (name !== undefined) bound.push({ name, type: of });
    return name ?? "_";
  };
  if (choose.chance(0.3)) return choose.chance(0.7) ? variable(type) : "_";
  const part = (of: TypeName) => `(${randomPattern(choose, of, names, bound)})`;
  const eitherWay = (write: (name: string) => string) => () => write(variable("Nat"));
  const forms: Record<TypeName, (string | (() => string))[]> = {
    Nat: ["0", "1", "1 or 2"],
    Bool: ["true", "false"],
    Text: ['""', '"a"'],
    "?Nat": ["null", () => `?${part("Nat")}`, () => `?${variable("Nat")}`],
    "??Nat": ["null", () => `?${part("?Nat")}`],
    Light: ["#red", "#amber", "#green", "#red or #green"],
    Figure: [
      "#dot",
      () => `#line ${part("Nat")}`,
      () => `#box ${part("(Nat, ?Nat)")}`,
      () => `#lit ${part("Light")}`,
      eitherWay((name) => `#line ${name} or #box(_, ?${name})`),
    ],
    Chain: ["null", () => `?(${part("Nat")}, ${part("Chain")})`],
    "(Nat, ?Nat)": [
      () => `(${part("Nat")}, ${part("?Nat")})`,
      eitherWay((name) => `(_, ?${name}) or (${name}, _)`),
    ],
    Cell: [() => `{ fixed = ${part("Nat")} }`],
    "[var Nat]": ["_"],
  };
  const form = choose.one(forms[type]);
  return `(${typeof form === "string" ? form : form()})`;
}

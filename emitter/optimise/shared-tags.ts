// A variant without a payload cannot change, so one constant serves every loop that would make it.
import * as ts from "../ts/build.js";
import type * as Ts from "../ts/tree.js";

type Tag = Extract<Ts.Expression, { kind: "object" }>;

export class SharedTags {
  readonly #constants = new Map<string, { readonly name: Ts.Name; readonly value: Tag }>();

  share(value: Tag): Ts.Expression {
    const { bareTag = "" } = value;
    const words = bareTag.replace(/([a-z\d])([A-Z])/g, "$1_$2");
    const constant = this.#constants.get(bareTag) ?? { name: ts.createName(words.toUpperCase()), value };
    this.#constants.set(bareTag, constant);
    return ts.reference(constant.name);
  }

  declarations(): Ts.Statement[] {
    return [...this.#constants.values()].map(({ name, value }, index) => ({
      ...ts.constant(name, ts.cast(value, ts.keywordType("const"))),
      leading: index === 0 ? ["blank"] : undefined,
    }));
  }
}

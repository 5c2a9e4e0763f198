// The callable members of a signature file, with every type parameter replaced by one type of item.
import { applied, expand, instantiate, normalize } from "../../../checker/expand.js";
import {
  ANY,
  type FunctionType,
  type NamedType,
  type ObjectType,
  type Type,
} from "../../../checker/types.js";
import { builtinModule } from "../../stdlib/signatures/modules.js";

export const ITEM: Type = { kind: "parameter", name: "Item", bound: ANY };

export interface Member {
  path: string[];
  type: FunctionType;
  /** The class that it is a method of. */
  receiver?: NamedType;
}

function functionsOf(object: ObjectType, owners: string[], receiver?: NamedType): Member[] {
  return [...object.fields].flatMap(([name, field]): Member[] => {
    const type = normalize(field.type);
    if (type.kind === "object") return functionsOf(type, [...owners, name]);
    if (type.kind !== "function") return [];
    return [
      {
        path: [...owners, name],
        type: instantiate(
          type,
          type.typeParameters.map(() => ITEM),
        ),
        receiver,
      },
    ];
  });
}

export function membersOf(path: string): Member[] {
  const module = builtinModule(path).type as ObjectType;
  const methods = [...module.types].flatMap(([name, definition]) => {
    const receiver = applied(
      definition,
      definition.parameters.map(() => ITEM),
    );
    const body = normalize(receiver);
    const isClass = module.fields.has(name) && body.kind === "object" && !body.fields.has("next");
    return isClass ? functionsOf(body, [], receiver) : [];
  });
  return [...functionsOf(module, []), ...methods];
}

/** The last name in a chain of aliases. */
export function canonical(type: Type): Type {
  if (type.kind !== "named") return type;
  const body = expand(type);
  return body.kind === "named" ? canonical(body) : type;
}

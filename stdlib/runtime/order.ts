export type Order = { readonly tag: "less" } | { readonly tag: "equal" } | { readonly tag: "greater" };

// Shared so that comparing allocates nothing. Programs build their own too: test the tag, not the identity.
export const LESS: Order = { tag: "less" };
export const EQUAL: Order = { tag: "equal" };
export const GREATER: Order = { tag: "greater" };

export function orderOfSign(sign: number): Order {
  if (sign < 0) return LESS;
  return sign > 0 ? GREATER : EQUAL;
}

export type Result<Ok, Err> =
  { readonly tag: "ok"; readonly value: Ok } | { readonly tag: "err"; readonly value: Err };

/** A record, tuple or array, by its keys. */
export type Slots = Record<string | number, unknown>;

export function setSlot(target: Slots, key: string | number, value: unknown): void {
  // Assigning to a field of this name would set the prototype instead.
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

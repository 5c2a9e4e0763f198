import { storageNamed } from "../internal/storages.js";
import type { CollectionStorage } from "../runtime/storage.js";
import { StateError } from "./state/error.js";

export function storageOf(name: string): CollectionStorage {
  const storage = storageNamed(name);
  if (storage === undefined) throw new StateError(`this release knows no collection called ${name}`);
  return storage;
}

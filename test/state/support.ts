import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";

export const COUNTER = `persistent actor Counter {
  var count = 0;
  var ballast = "";
  public func add(amount : Nat) : async Nat { count += amount; count };
  public func grow(size : Nat) : async () { while (ballast.size() < size) ballast #= ballast # "x" };
  public query func read() : async Nat { count };
}`;

/** Makes `target` the package `name` for code in `folder`. */
export function linkPackage(folder: string, name: string, target: string): void {
  const link = join(folder, "node_modules", name);
  mkdirSync(join(link, ".."), { recursive: true });
  symlinkSync(target, link, "junction");
}

// The operating system holds the lock and frees it when its process ends, so a lock is never stale.
import { constants } from "node:fs";
import { open, rm, stat, type FileHandle } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCodeOf } from "../node-errors.js";

const RETRY_MILLISECONDS = 15;

export interface Lock {
  readonly file: FileHandle;
  /** False once somebody has removed its file, after which another process can take the lock. */
  isHeld(): Promise<boolean>;
  release(): Promise<void>;
}

/** Is told how long another process has kept the lock so far, and gives up by throwing. */
export type OnBusy = (milliseconds: number) => void;

export async function acquireLock(path: string, onBusy: OnBusy): Promise<Lock> {
  // Pinned in package.json: 1.6 needs Node-API 10, and crashes Node 20.
  const { tryLock } = await import("fs-native-extensions").catch((cause: unknown) => {
    throw new Error("fs-native-extensions, which locks files, has no build for this system", { cause });
  });
  const start = performance.now();
  for (;;) {
    const file = await open(path, constants.O_RDWR | constants.O_CREAT | constants.O_NOFOLLOW);
    try {
      while (!tryLock(file.fd)) {
        onBusy(performance.now() - start);
        await sleep(RETRY_MILLISECONDS);
      }
      // The last holder removes the file, and a lock on a removed file keeps nobody out.
      const isHeld = (): Promise<boolean> => isAt(file, path);
      if (await isHeld()) return { file, isHeld, release: () => release(file, path) };
    } catch (error) {
      await file.close();
      throw error;
    }
    await file.close();
  }
}

async function isAt(file: FileHandle, path: string): Promise<boolean> {
  try {
    const [held, named] = await Promise.all([file.stat({ bigint: true }), stat(path, { bigint: true })]);
    return held.ino === named.ino && held.dev === named.dev;
  } catch (error) {
    if (errorCodeOf(error) === "ENOENT") return false;
    throw error;
  }
}

async function release(file: FileHandle, path: string): Promise<void> {
  // A file that stays does no harm. Windows would refuse to open its name while others wait on it.
  const isOurs = process.platform !== "win32" && (await isAt(file, path).catch(() => false));
  if (isOurs) await rm(path).catch(() => undefined);
  await file.close();
}

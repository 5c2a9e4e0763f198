import { constants, type Stats } from "node:fs";
import { access, open, readlink, realpath, rename, rm, stat, type FileHandle } from "node:fs/promises";
import { basename, dirname, isAbsolute, join } from "node:path";
import { StateError } from "../../stdlib/replica/index.js";
import { errorCodeOf, reasonOf } from "../node-errors.js";
import { acquireLock, type Lock, type OnBusy } from "./lock.js";

const LOCK_ENDING = ".mo2ts-lock";
const DRAFT_ENDING = ".mo2ts-new";
const LARGEST_READ = 2 ** 30;
const NO_PERMISSION = ["EACCES", "EPERM", "EROFS"];

/** A file that one process at a time may change, and that always holds its old content or its new. */
export class LockedFile {
  /** As the user gave it. */
  readonly name: string;
  readonly #path: string;
  /** Or why there is none. The file can then still be read, since it is only ever replaced whole. */
  readonly #lock: Lock | Error;
  #content: Uint8Array | undefined;

  private constructor(name: string, path: string, lock: Lock | Error) {
    this.name = name;
    this.#path = path;
    this.#lock = lock;
  }

  static async open(name: string, onBusy: OnBusy): Promise<LockedFile> {
    let file: LockedFile | undefined;
    try {
      const path = await resolveLinks(name);
      const status = await statusOf(path);
      if (status?.isFile() === false)
        throw new Error(status.isDirectory() ? "it is a folder" : "it is not a regular file");
      const lock = await acquireLock(path + LOCK_ENDING, onBusy).catch((error: Error) => {
        if (status !== undefined && NO_PERMISSION.includes(errorCodeOf(error) ?? "")) return error;
        throw error;
      });
      file = new LockedFile(name, path, lock);
      if (!(lock instanceof Error)) {
        // Whoever may write the file must be able to take over a lock that this process leaves behind.
        if (status) await copyAccess(status, lock.file, 0o600).catch(() => undefined);
        await rm(path + DRAFT_ENDING, { force: true });
      }
      file.#content = await withFile(open(path, "r"), readAll).catch(ifAbsent);
      return file;
    } catch (cause) {
      await file?.close();
      throw new StateError(`cannot open the state file ${name}: ${reasonOf(cause)}`, { cause });
    }
  }

  /** Undefined while the file does not exist. */
  get content(): Uint8Array | undefined {
    return this.#content;
  }

  /** Resolves once the disk has `content`. Calls must not overlap. */
  async replace(content: Uint8Array): Promise<void> {
    if (this.#content !== undefined && Buffer.compare(this.#content, content) === 0) return;
    try {
      if (this.#lock instanceof Error) throw this.#lock;
      if (!(await this.#lock.isHeld()))
        throw new Error("its lock file was removed, so another process may have changed it");
      await replaceAtomically(this.#path, content);
      this.#content = content;
    } catch (cause) {
      // After a failed sync the file may hold either content, so the next save must not be skipped.
      this.#content &&= new Uint8Array();
      throw new StateError(`cannot save the state to ${this.name}: ${reasonOf(cause)}`, { cause });
    }
  }

  async close(): Promise<void> {
    if (!(this.#lock instanceof Error)) await this.#lock.release();
  }
}

function ifAbsent(error: unknown): undefined {
  if (errorCodeOf(error) !== "ENOENT") throw error;
}

function statusOf(path: string): Promise<Stats | undefined> {
  return stat(path).catch(ifAbsent);
}

/** Where the file is or would be. All its names then share one lock, and saving keeps a link a link. */
async function resolveLinks(path: string): Promise<string> {
  if (path === "") throw new Error("its name is empty");
  const real = await realpath(path).catch(ifAbsent);
  if (real !== undefined) return real;
  const parent = /[/\\]$/.test(path) ? path : dirname(path);
  const folder = await realpath(parent).catch(ifAbsent);
  // Not created: a mistyped folder or a volume that is not mounted would start the actor afresh.
  if (folder === undefined) throw new Error(`the folder ${parent} does not exist`);
  const target = await readlink(path).catch(() => undefined);
  if (target === undefined) return join(folder, basename(path));
  return resolveLinks(isAbsolute(target) ? target : `${folder}/${target}`);
}

/** `readFile` stops at 2 GiB, and a larger state can be saved. */
async function readAll(file: FileHandle): Promise<Uint8Array> {
  const content = new Uint8Array((await file.stat()).size);
  let length = 0;
  while (length < content.length) {
    const { bytesRead } = await file.read(content.subarray(length, length + LARGEST_READ));
    if (bytesRead === 0) break;
    length += bytesRead;
  }
  return content.subarray(0, length);
}

async function replaceAtomically(path: string, content: Uint8Array): Promise<void> {
  const status = await statusOf(path);
  // Renaming asks only the folder's permission, and `access` refuses root nothing.
  if (status && (status.mode & 0o222) === 0) throw new Error("it is read-only");
  if (status) await access(path, constants.W_OK);
  const draft = path + DRAFT_ENDING;
  try {
    await withFile(open(draft, "wx", status ? 0o600 : 0o666), async (file) => {
      if (status) await copyAccess(status, file);
      await file.writeFile(content);
      await file.sync();
    });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error;
  }
  await syncFolder(dirname(path));
}

async function copyAccess({ uid, gid, mode }: Stats, file: FileHandle, addedMode = 0): Promise<void> {
  // Only root may give a file away, but any member of its group may keep that.
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(() => undefined);
  await file.chmod((mode & 0o777) | addedMode);
}

/** Makes a rename last. Windows and some file systems cannot sync a folder. */
async function syncFolder(path: string): Promise<void> {
  try {
    await withFile(open(path, "r"), (folder) => folder.sync());
  } catch (error) {
    if (![...NO_PERMISSION, "EISDIR", "EINVAL", "ENOTSUP"].includes(errorCodeOf(error) ?? "")) throw error;
  }
}

async function withFile<T>(opening: Promise<FileHandle>, work: (file: FileHandle) => Promise<T>): Promise<T> {
  const file = await opening;
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

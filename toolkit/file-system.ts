import { resolve } from "pathe";

/** Where Motoko files come from. Paths are absolute and use `/`. */
export interface FileSystem {
  /** Undefined if there is no such file. */
  readFile(path: string): Uint8Array | string | undefined;
  /** The names in a folder, or undefined if there is no such folder. */
  listFolder(path: string): readonly string[] | undefined;
}

/** File contents by path. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** Holds `files`, whose relative paths start at `directory`, in front of those of `fallback`. */
export function virtualFileSystem(files: Files, directory: string, fallback?: FileSystem): FileSystem {
  const contents = new Map(
    Object.entries(files).map(([path, content]) => [resolve(directory, path), content]),
  );
  return {
    readFile: (path) => contents.get(path) ?? fallback?.readFile(path),
    listFolder(path) {
      const prefix = path.endsWith("/") ? path : `${path}/`;
      const own = [...contents.keys()]
        .filter((file) => file.startsWith(prefix))
        .map((file) => file.slice(prefix.length).split("/")[0]);
      const inherited = fallback?.listFolder(path);
      return own.length === 0 ? inherited : [...new Set([...own, ...(inherited ?? [])])];
    },
  };
}

/** The `.mo` files below a folder, relative to it and without the ending. */
export function listModules(files: FileSystem, folder: string, depth = 4): string[] {
  return (files.listFolder(folder) ?? []).flatMap((name) => {
    if (name.endsWith(".mo")) return [name.slice(0, -".mo".length)];
    if (depth === 0 || name.startsWith(".") || name === "node_modules") return [];
    return listModules(files, `${folder}/${name}`, depth - 1).map((inner) => `${name}/${inner}`);
  });
}

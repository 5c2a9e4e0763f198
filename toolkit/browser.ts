// The `mo2ts` module in browsers. It has the exports of index.ts.
import { modules, signatures } from "mo2ts:library";
import { createApi } from "./api.js";
import { virtualFileSystem } from "./file-system.js";
import type { Library } from "./host.js";
import { lookUp } from "./options.js";
import { capture } from "./run/evaluate.js";

const library: Library = {
  readSignature: (path) => lookUp(signatures, path),
  list: (folder) =>
    Object.keys(signatures)
      .filter((path) => path.startsWith(`${folder}/`))
      .map((path) => path.slice(folder.length + 1)),
  load: (path) => modules[path](),
};

export const { check, run, translate, translateFiles } = createApi(
  () => ({ files: virtualFileSystem({}, "/"), library, directory: "/" }),
  (executable) => capture(executable, library),
);

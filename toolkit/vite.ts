import { join, normalize, resolve } from "pathe";
import type { Plugin } from "vite";
import { ModuleServer } from "./module-server.js";
import { nodeHost } from "./node-host.js";
import type { CompilerOptions } from "./options.js";

/** Lets code that Vite builds, or that vitest runs, import `.mo` files. Paths in `options` start at Vite's root. */
export default function motoko(options: CompilerOptions = {}): Plugin {
  let root = "";
  let server: ModuleServer | undefined;
  const started = (): ModuleServer =>
    (server ??= new ModuleServer({ ...nodeHost(), directory: resolve(root) }, options, {
      idOf,
      addressOf: normalize,
    }));
  const isMotoko = (id: string): boolean =>
    /^[^\0?]*\.mo(\?([tv]=\w+|import))?$/.test(id) || started().knows(id);

  return {
    name: "mo2ts",
    enforce: "pre",
    configResolved(config) {
      root = config.root;
    },
    watchChange() {
      server?.forget();
    },
    resolveId(specifier, importer) {
      if (started().knows(specifier)) return specifier;
      // A .mo file finds the library even where no node_modules above it has mo2ts.
      const isLibraryImport = importer !== undefined && isMotoko(importer) && specifier.startsWith("mo2ts/");
      return isLibraryImport ? this.resolve(specifier, join(root, "index.html")) : null;
    },
    load(id) {
      if (!isMotoko(id)) return null;
      const { code, sourceMap, paths } = started().serve(id, id.split("?")[0]);
      for (const path of paths) if (path !== id) this.addWatchFile(path);
      return { code, map: sourceMap, moduleType: "js" };
    },
  };
}

/** Vite reads `#` and `?` in an id as in a URL, and mops puts `#` in the names of folders. */
function idOf(path: string, variant?: string): string {
  if (/[#?%]/.test(path))
    return `virtual:mo2ts/${variant ?? "module"}/${Buffer.from(path).toString("base64url")}`;
  return variant === undefined ? path : `${path}?${variant}`;
}

import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { normalize } from "pathe";
import { libraryPathOf } from "./host.js";
import type { ModuleServer } from "./module-server.js";
import { libraryUrl } from "./node-library.js";

let server: Promise<ModuleServer> | undefined;

/** A process that imports no Motoko does not load the compiler. */
async function startServer(): Promise<ModuleServer> {
  const [{ ModuleServer }, { nodeHost }] = await Promise.all([
    import("./module-server.js"),
    import("./node-host.js"),
  ]);
  const addressOf = (path: string): string => pathToFileURL(path).href;
  return new ModuleServer(
    nodeHost(),
    {},
    { addressOf, idOf: (path, variant) => addressOf(path) + (variant ? `?${variant}` : "") },
  );
}

function isMotoko(url: string | undefined): url is string {
  return url !== undefined && url.startsWith("file:") && new URL(url).pathname.endsWith(".mo");
}

/** A `.mo` file finds the library even where no `node_modules` above it has mo2ts. */
export const resolve: ResolveHook = (specifier, context, next) => {
  if (!isMotoko(context.parentURL)) return next(specifier, context);
  const path = libraryPathOf(specifier);
  return { url: path === undefined ? specifier : libraryUrl(path), shortCircuit: true };
};

export const load: LoadHook = async (url, context, next) => {
  if (!isMotoko(url)) return next(url, context);
  const { code, sourceMap } = (await (server ??= startServer())).serve(url, normalize(fileURLToPath(url)));
  const address = `data:application/json;base64,${Buffer.from(sourceMap).toString("base64")}`;
  return { format: "module", source: `${code}\n//# sourceMappingURL=${address}\n`, shortCircuit: true };
};

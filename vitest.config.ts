import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      // Its single-file build loads in a tenth of the time.
      { find: /^chevrotain$/, replacement: inProject("node_modules/chevrotain/lib/chevrotain.mjs") },
      // Emitted code and the tests share one runtime, that of the sources.
      { find: /^mo2ts\/(runtime|candid|prim|replica)$/, replacement: inProject("stdlib/$1/index.ts") },
      { find: /^mo2ts\/((?:core|base|packages|editions)\/.+)$/, replacement: inProject("stdlib/$1.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

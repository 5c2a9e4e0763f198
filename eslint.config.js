import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const portable = ["parser", "checker", "emitter", "stdlib"];

/** Holds a folder to the layers it may import, and the portable ones to no Node API. */
function layer(folder, forbidden) {
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "See docs/architecture.md." }];
  if (portable.includes(folder))
    patterns.push({ regex: "^node:", message: "This folder also runs in browsers." });
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", "coverage", ".scratch"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
    },
  },
  {
    files: [...portable, "toolkit", "cli", "bench"].map((folder) => `${folder}/**/*.ts`),
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  layer("parser", ["checker", "emitter", "stdlib", "toolkit", "cli"]),
  layer("checker", ["emitter", "stdlib", "toolkit", "cli"]),
  layer("emitter", ["stdlib", "toolkit", "cli"]),
  layer("stdlib", ["parser", "checker", "emitter", "toolkit", "cli"]),
  layer("toolkit", ["cli"]),
);

import { dirname, join } from "pathe";
import { libraryPathOf } from "../host.js";
import type { OutputFile } from "../results.js";
import { relativeSpecifier } from "./layout.js";
import { rewriteSpecifiers } from "./specifiers.js";

const FOLDER = "_mo2ts";

/** Gathers the library files that translated code uses, so that it no longer imports `mo2ts/…`. */
export class LibraryCopy {
  /** The npm packages that the copied files import. */
  readonly dependencies = new Set<string>();
  readonly #used = new Set<string>();
  readonly #readSource: (path: string) => string;
  readonly #ending: string;

  constructor(readSource: (path: string) => string, ending: string) {
    this.#readSource = readSource;
    this.#ending = ending;
  }

  /** Points the library imports of the output file `path` at the copy. */
  redirect(code: string, path: string): string {
    return rewriteSpecifiers(code, (specifier) => {
      const libraryPath = libraryPathOf(specifier);
      if (libraryPath === undefined) return specifier;
      this.#used.add(libraryPath);
      return relativeSpecifier(path, `${FOLDER}/${libraryPath}${this.#ending}`);
    });
  }

  /** All that was redirected to, and what that imports. */
  files(): OutputFile[] {
    const files: OutputFile[] = [];
    for (const path of this.#used) {
      const content = rewriteSpecifiers(this.#readSource(path), (specifier) => {
        if (!specifier.startsWith(".")) {
          this.dependencies.add(specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/"));
          return specifier;
        }
        const stem = specifier.replace(/\.js$/, "");
        this.#used.add(join(dirname(path), stem));
        return stem + this.#ending;
      });
      files.push({ path: `${FOLDER}/${path}.ts`, content });
    }
    return files;
  }
}

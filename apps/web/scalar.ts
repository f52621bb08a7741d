import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const bundle = new URL("node_modules/@scalar/api-reference/dist/browser/standalone.js", import.meta.url);

/** Puts the renderer of the API reference among our own files, so that it needs no CDN. */
export const scalar: Plugin = {
  name: "scalar",
  generateBundle(): void {
    this.emitFile({ type: "asset", fileName: "scalar.js", source: readFileSync(bundle) });
  },
};

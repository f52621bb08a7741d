import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../paths.ts";

const guide = readFileSync(join(root, "docs/connect-your-product.md"), "utf8");

/** Each block of the guide that is not a shell command, with the file that its fence names. */
export const guideBlocks = [...guide.matchAll(/^```(\w+)(?: title="([^"]*)")?\n(.*?)^```$/gms)]
  .filter(([, language]) => language !== "sh")
  .map(([, , file, code]) => ({ file, code }));

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./paths.ts";
import { guideBlocks } from "./testing/guide.ts";

const unindented = (code) => code.replace(/^ +/gm, "").trim();

test("all code in the guide is an example's", () => {
  expect(guideBlocks.length).toBeGreaterThan(5);
  for (const { file, code } of guideBlocks)
    expect(unindented(readFileSync(join(root, file), "utf8"))).toContain(unindented(code));
});

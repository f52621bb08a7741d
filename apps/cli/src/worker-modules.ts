import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface WorkerModule {
  type: "ESModule";
  path: string;
  contents: string;
}

/** A built Worker as Miniflare takes it, with its entry first. */
export function modulesIn(folder: string, entry = "index.js"): WorkerModule[] {
  const others = readdirSync(folder).filter((name) => name.endsWith(".js") && name !== entry);
  return [entry, ...others].map((name) => ({
    type: "ESModule",
    path: join(folder, name),
    contents: readFileSync(join(folder, name), "utf8"),
  }));
}

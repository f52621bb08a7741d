import type { Routes } from "../../engine/routes.ts";

export const importRoutes = {
  "imports.run": async (call, input) => (await import("./run.ts")).runImport(call, input),
} satisfies Partial<Routes>;

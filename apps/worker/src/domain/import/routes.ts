import type { Routes } from "../../engine/routes.ts";
import { runImport } from "./run.ts";

export const importRoutes = {
  "imports.run": runImport,
} satisfies Partial<Routes>;

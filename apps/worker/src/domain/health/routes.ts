import type { Routes } from "../../engine/routes.ts";
import { getHealth } from "./get.ts";

export const healthRoutes = { "product.health": getHealth } satisfies Partial<Routes>;

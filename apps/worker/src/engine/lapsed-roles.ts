import type { Env } from "../lib/env.ts";
import { writeAsSystem } from "./as-system.ts";
import { endingTemporaryRoles } from "./registry.ts";

/**
 * Gives people whose temporary role has ended their earlier one. Any load that finds such a role runs this
 * first, so no answer depends on a timer; the sweep only gets there sooner when nobody asks.
 */
export function endLapsedRoles(env: Env, organizationId: string): Promise<void> {
  return writeAsSystem(env, { organizationId, ...endingTemporaryRoles });
}

import type { Outputs } from "@repo/contract";
import { productTrailId } from "../../db/schema.ts";
import type { Endpoint } from "./facts.ts";

export function viewEndpoints(endpoints: Endpoint[]): Outputs["webhooks"]["list"] {
  const items = endpoints.map(({ id, url, disabled, createdAt }) => ({
    id,
    url,
    disabled,
    createdAt: createdAt.toISOString(),
  }));
  return { items: items.sort((a, b) => b.createdAt.localeCompare(a.createdAt)) };
}

/** Null for a user's event. */
export function organizationIdOf(trailId: string): string | null {
  return trailId === productTrailId ? null : trailId;
}

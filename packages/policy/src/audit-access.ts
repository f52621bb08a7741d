import { type Actor, holds, isSelf } from "./actors.ts";

/** The whole trail takes `audit:read`. Anyone may read what was done to them or by them. */
export function mayReadTrail(actor: Actor, filter: { actorId?: string; targetId?: string } = {}): boolean {
  return holds(actor, "audit:read") || [filter.targetId, filter.actorId].some((userId) => isSelf(actor, { userId }));
}

export function maySeeActivity(actor: Actor): boolean {
  return holds(actor, "member:update");
}

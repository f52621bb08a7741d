// The organization plugin's own shapes, in and out.
import { limits } from "@repo/contract";
import * as z from "zod";
import type { StoredInvitation } from "../../../domain/invitation/facts.ts";
import type { StoredMember } from "../../../engine/member-rows.ts";
import type { StoredOrganization } from "../../../engine/organization-rows.ts";

export const id = z.string().max(limits.nameLength);

/** Better Auth's client may send its one role as a list. */
export const role = z.union([z.string(), z.tuple([z.string()]).transform(([only]) => only), z.array(z.string())]);

/** The most rows that one of the plugin's unpaged lists returns. */
export const maxRows = 10_000;

export function pluginOrganization({ id, name, slug, logo, metadata, createdAt }: StoredOrganization): object {
  return { id, name, slug, logo, createdAt, metadata: JSON.parse(metadata ?? "null") };
}

export function pluginMember({
  id,
  organizationId,
  userId,
  role,
  createdAt,
  name,
  email,
  image,
}: StoredMember): object {
  return { id, organizationId, userId, role: role.key, createdAt, user: { id: userId, name, email, image } };
}

export function pluginInvitation({
  id,
  organizationId,
  email,
  role,
  status,
  inviterId,
  expiresAt,
  createdAt,
}: StoredInvitation): object {
  return { id, organizationId, email, role: role.key, status, inviterId, expiresAt, createdAt };
}

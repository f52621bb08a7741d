import type { Invitation, Person } from "./organization.ts";
import type { Role } from "./roles.ts";

export const resourceKinds = ["project", "license", "vault", "training"] as const;

export interface Resource {
  id: string;
  kind: (typeof resourceKinds)[number];
  name: string;
  adminOnly: boolean;
  /** Licenses only; null is no limit. */
  seats: number | null;
}

/** Training is `pending`, `completed` or `cancelled`; the rest are `active` while they exist. */
export interface Assignment {
  resource: Resource;
  holder: Person;
  status: "active" | "pending" | "completed" | "cancelled";
}

/** An area of the host product. Its permissions are `key:action`. */
export interface Module {
  key: string;
  name: string;
  billing: boolean;
  roles: { key: string; name: string; actions: string[] }[];
}

/** A member's one role in a module. */
export interface ModuleGrant {
  holder: Person;
  module: string;
  moduleName: string;
  role: string;
  roleName: string;
  /** Null is everything. Never empty. */
  resourceIds: string[] | null;
}

export interface ApiKey {
  id: string;
  name: string;
  holder: Person;
  readOnly: boolean;
  expiresAt: Date | null;
}

export interface Webhook {
  id: string;
  /** Who created it, or last switched it on. */
  userId: string;
  url: string;
  /** Why it is off, if it is. */
  disabled: "manual" | "gone" | "creator" | "failing" | null;
}

export interface RoleRequest {
  id: string;
  /** Who would get the role. */
  member: Person;
  role: Role;
  until: Date | null;
  reason: string | null;
  /** The admin who made or endorsed it. Null while it is only the member's own wish. */
  sponsorId: string | null;
  expiresAt: Date;
}

/** What hangs off a member, and may have to go when their role or their membership does. */
export interface MemberDependents {
  /** The live invitations that they sent. */
  invitations: Invitation[];
  assignments: Assignment[];
  grants: ModuleGrant[];
  /** The open requests about them, and those that they stand behind. */
  requests: RoleRequest[];
  keys: ApiKey[];
  /** The endpoints that they created. */
  webhooks: Webhook[];
}

export const noDependents: MemberDependents = {
  invitations: [],
  assignments: [],
  grants: [],
  requests: [],
  keys: [],
  webhooks: [],
};

export function modulePermissions({ key, roles }: Module): string[] {
  return [...new Set(roles.flatMap(({ actions }) => actions))].map((action) => `${key}:${action}`);
}

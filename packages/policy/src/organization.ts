import type { ProductPermission } from "./product-permissions.ts";
import type { Role } from "./roles.ts";

export const rolePolicies = ["admins", "ranked", "owners"] as const;
export type RolePolicy = (typeof rolePolicies)[number];

export interface Person {
  userId: string;
  name: string;
  email: string;
}

/** What only the product sets. */
export interface Terms {
  /** Null for no limit. */
  seats: number | null;
  /** The product's own name for it, such as a customer's id. */
  externalId: string | null;
  suspended: boolean;
}

export interface Organization extends Terms {
  name: string;
  slug: string;
  logo: string | null;
  /** JSON text that Better Auth's clients may keep here. */
  metadata: string | null;
  rolePolicy: RolePolicy;
  /** Becoming an admin then takes an owner, or two admins. */
  requireApproval: boolean;
  requireTwoFactor: boolean;
  requireSso: boolean;
  /** Always an owner. */
  billingContact: Person | null;
  ownerCount: number;
  /** Only restoring it, deleting an account and the system see one that is deleted. */
  deletedAt?: Date | null;
  /** Every role, switched off or not, `owner` included. */
  roles: readonly Role[];
  productPermissions: readonly ProductPermission[];
}

export interface Department {
  id: string;
  name: string;
}

export interface Temporary {
  until: Date;
  earlierRole: Role;
}

/** The first of a member's groups that carries a role. */
export interface RoleGroup {
  id: string;
  name: string;
  role: Role;
}

export interface Member extends Person {
  /** It sets their role, unless they are an owner. */
  group: RoleGroup | null;
  /** What comes back when no group sets their role any more. Null unless one does. */
  ownRole: Role | null;
  temporary: Temporary | null;
  suspended: boolean;
  id: string;
  role: Role;
  department: Department | null;
  twoFactor: boolean;
}

/** Someone who is signed in, and not necessarily a member. */
export interface Account extends Person {
  emailVerified: boolean;
}

export interface Invitation {
  id: string;
  email: string;
  role: Role;
  department: Department | null;
  /** Better Auth's words. An invitation past its time stays `pending`. */
  status: "pending" | "accepted" | "rejected" | "canceled";
  inviterId: string;
  expiresAt: Date;
}

export function isOwner(member: Member): boolean {
  return member.role.key === "owner";
}

export function groupSettingRole(member: Member): RoleGroup | null {
  return isOwner(member) ? null : member.group;
}

/** The roles that a role select offers. */
export function activeRoles(organization: Organization): Role[] {
  return organization.roles.filter((role) => role.active && role.key !== "owner");
}

export function findActiveRole(organization: Organization, requested: string | readonly string[]): Role | undefined {
  return activeRoles(organization).find(({ key }) => key === requested);
}

export function roleByKey(roles: readonly Role[], key: string): Role {
  const role = roles.find((candidate) => candidate.key === key);
  if (!role) throw new Error(`The role "${key}" does not exist.`);
  return role;
}

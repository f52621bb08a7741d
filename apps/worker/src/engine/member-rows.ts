import { type Department, type Member, type Role, type RoleGroup, roleByKey } from "@repo/policy";
import { eq, type SQL, sql } from "drizzle-orm";
import type { Reader } from "../db/client.ts";
import { department, member, user } from "../db/schema.ts";
import { now, type Select } from "../db/statements.ts";

export interface StoredMember extends Member {
  organizationId: string;
  image: string | null;
  nameKey: string;
  hasRequest: boolean;
  /** Null while it is the role that they joined with. */
  roleGrantedAt: Date | null;
  banned: boolean;
  /** 0 for never. */
  lastActiveAt: number;
  yieldsUntil: number;
  version: number;
  createdAt: Date;
  updatedAt: Date;
}

export interface MemberRow extends Omit<StoredMember, "role" | "department" | "temporary" | "group" | "ownRole"> {
  /** JSON. */
  group: string | null;
  ownRole: string | null;
  roleUntil: Date | null;
  earlierRole: string | null;
  role: string;
  departmentId: string | null;
  departmentName: string | null;
}

export interface Selection {
  where: SQL | undefined;
  orderBy?: SQL[];
  limit?: number | undefined;
}

/** A condition on `user`. */
export const hasTwoFactor: SQL = sql`(user.two_factor_enabled or user.has_verifying_passkey)`;

export function selectMembers(
  db: Reader,
  { where, orderBy = [], limit = -1, offset = 0 }: Selection & { offset?: number },
): Select<MemberRow[]> {
  const { id, userId, role, departmentId, nameKey, version, createdAt, updatedAt } = member;
  return db
    .select({
      id,
      userId,
      role,
      departmentId,
      nameKey,
      version,
      createdAt,
      updatedAt,
      name: user.name,
      email: user.email,
      image: user.image,
      banned: user.banned,
      roleUntil: member.roleUntil,
      earlierRole: member.earlierRole,
      ownRole: member.ownRole,
      group: sql<
        string | null
      >`(select json_object('id', id, 'name', name, 'role', role) from member_group where id = member.role_group_id)`.as(
        "role_group",
      ),
      suspended: member.suspended,
      lastActiveAt: member.lastActiveAt,
      yieldsUntil: member.yieldsUntil,
      hasRequest:
        sql`exists (select 1 from role_request where organization_id = member.organization_id and user_id = member.user_id and expires_at > ${now})`
          .mapWith(Boolean)
          .as("has_request"),
      roleGrantedAt: member.roleGrantedAt,
      twoFactor: sql`${hasTwoFactor}`.mapWith(Boolean).as("two_factor"),
      organizationId: member.organizationId,
      // A batch maps columns by name, so a second `name` needs an alias.
      departmentName: sql<string | null>`${department.name}`.as("department_name"),
    })
    .from(member)
    .innerJoin(user, eq(user.id, member.userId))
    .leftJoin(department, eq(department.id, member.departmentId))
    .where(where)
    .orderBy(...orderBy)
    .limit(limit)
    .offset(offset);
}

export function toDepartment(id: string | null, name: string | null): Department | null {
  return id === null || name === null ? null : { id, name };
}

function toRoleGroup(json: string, roles: readonly Role[]): RoleGroup {
  const { id, name, role }: { id: string; name: string; role: string } = JSON.parse(json);
  return { id, name, role: roleByKey(roles, role) };
}

export function toMember(
  { departmentId, departmentName, roleUntil, earlierRole, group, ownRole, ...row }: MemberRow,
  roles: readonly Role[],
): StoredMember {
  return {
    ...row,
    role: roleByKey(roles, row.role),
    temporary: roleUntil && earlierRole ? { until: roleUntil, earlierRole: roleByKey(roles, earlierRole) } : null,
    department: toDepartment(departmentId, departmentName),
    group: group === null ? null : toRoleGroup(group, roles),
    ownRole: ownRole === null ? null : roleByKey(roles, ownRole),
  };
}

import { limits } from "@repo/contract";
import { type Invitation, type Role, resolveRole } from "@repo/policy";
import { and, eq, getTableColumns, gt, type SQL, sql } from "drizzle-orm";
import type { Reader } from "../../db/client.ts";
import { overMailQuota } from "../../db/mail-count.ts";
import { department, invitation, user } from "../../db/schema.ts";
import { now, type Select } from "../../db/statements.ts";
import { type Condition, type Fact, mapFact, rowsFact, ungated, versionsOf } from "../../engine/fact.ts";
import { type Selection, toDepartment } from "../../engine/member-rows.ts";

export interface StoredInvitation extends Invitation {
  organizationId: string;
  inviterName: string | null;
  createdAt: Date;
  /** Whether its latest mail has failed for good. */
  undelivered: boolean;
  /** When its mail is due, if that has not been tried yet. */
  mailDueAt: number | null;
}

export interface InvitationRow extends Omit<StoredInvitation, "role" | "department"> {
  role: string;
  departmentId: string | null;
  departmentName: string | null;
}

/** Written out, because SQLite uses a partial index only for a literal. */
export const isPending: SQL = sql`${invitation.status} = 'pending'`;

export function selectInvitations(db: Reader, { where, orderBy = [], limit = -1 }: Selection): Select<InvitationRow[]> {
  return db
    .select({
      ...getTableColumns(invitation),
      departmentName: sql<string | null>`${department.name}`.as("department_name"),
      inviterName: user.name,
      undelivered:
        sql`ifnull((select status = 'failed' from delivery where invitation_id = invitation.id order by seq desc limit 1), 0)`
          .mapWith(Boolean)
          .as("undelivered"),
      mailDueAt: sql<
        number | null
      >`(select iif(status = 'pending' and (error is null or error = ${overMailQuota}), due_at, null)
        from delivery where invitation_id = invitation.id order by seq desc limit 1)`.as("mail_due_at"),
    })
    .from(invitation)
    .leftJoin(user, eq(user.id, invitation.inviterId))
    .leftJoin(department, eq(department.id, invitation.departmentId))
    .where(where)
    .orderBy(...orderBy)
    .limit(limit);
}

export function toInvitation(
  { departmentId, departmentName, ...row }: InvitationRow,
  roles: readonly Role[],
): StoredInvitation {
  // An answered invitation may outlive its role.
  const deleted = { id: "", key: row.role, label: row.role, description: null, active: false, permissions: [] };
  return {
    ...row,
    role: roles.find(({ key }) => key === row.role) ?? resolveRole(deleted),
    department: toDepartment(departmentId, departmentName),
  };
}

/**
 * A write reads only so many, which by default is all that an organization may have. One that it misses cannot be
 * accepted either, since its sender's rights are checked then too.
 */
export function invitationsWhere(condition: Condition, orderBy: SQL[] = []): Fact<StoredInvitation[]> {
  return (scope) => {
    const where = and(eq(invitation.organizationId, scope.organizationId), condition(scope));
    return rowsFact(
      selectInvitations(scope.db, { where, orderBy, limit: limits.dependents }),
      versionsOf(invitation, where),
      (rows, roles) => rows.map((row) => toInvitation(row, roles)),
    );
  };
}

export function oneInvitation(id: string): Fact<StoredInvitation | undefined> {
  return mapFact(ungated(invitationsWhere(() => eq(invitation.id, id))), ([found]) => found);
}

export function liveInvitations(condition?: Condition): Fact<StoredInvitation[]> {
  return invitationsWhere((scope) => and(isPending, gt(invitation.expiresAt, now), condition?.(scope)));
}

export function organizationOf(invitationId: string): SQL {
  return sql`(select organization_id from invitation where id = ${invitationId})`;
}

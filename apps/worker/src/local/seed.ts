import { limits } from "@repo/contract";
import { builtInRoles, type RolePolicy, resolveRole, roleByKey, snapshotRole, toGrants } from "@repo/policy";
import type { BatchItem } from "drizzle-orm/batch";
import type { Database } from "../db/client.ts";
import { account, auditEntry, department, member, organization, organizationRole, user } from "../db/schema.ts";
import { fold } from "../lib/fold.ts";

// Seeds skip the write path, because nobody is acting, but leave the entries that it would.

type Statement = BatchItem<"sqlite">;

export interface SeedPerson {
  userId: string;
  name: string;
  email: string;
  twoFactor?: boolean | undefined;
  language?: string | undefined;
}

export interface SeedMember extends SeedPerson {
  memberId: string;
  role: string;
  department?: string | undefined;
  joinedAt: Date;
  lastActiveAt?: number | undefined;
}

export interface SeedOrganization {
  id: string;
  name: string;
  slug: string;
  createdAt: Date;
  rolePolicy?: RolePolicy;
  /** Built-in roles to switch on beside the usual ones. */
  switchedOn: string[];
  customRoles: { key: string; label: string; description?: string; permissions: string[] }[];
  /** In the order of joining. */
  members: SeedMember[];
}

export function seedAccount(db: Database, person: SeedPerson, passwordHash: string): Statement[] {
  const { userId, name, email } = person;
  const times = { createdAt: new Date(), updatedAt: new Date() };
  return [
    db.insert(user).values({
      id: userId,
      name,
      email,
      ...times,
      nameKey: fold(name),
      emailVerified: true,
      language: person.language,
      twoFactorEnabled: person.twoFactor ?? false,
    }),
    db.insert(account).values({
      id: crypto.randomUUID(),
      userId,
      ...times,
      accountId: userId,
      providerId: "credential",
      password: passwordHash,
    }),
  ];
}

export function seedOrganization(db: Database, seed: SeedOrganization): [Statement, ...Statement[]] {
  const { id: organizationId, name, slug, rolePolicy, createdAt } = seed;
  const owned = { organizationId, createdAt };
  const roles = [
    ...Object.entries(builtInRoles).map(([key, role]) => ({
      ...role,
      key,
      active: role.active || seed.switchedOn.includes(key),
    })),
    ...seed.customRoles.map((role) => ({ ...role, active: true })),
  ].map((role) => resolveRole({ description: null, ...role, id: crypto.randomUUID() }));
  const departments = new Map(seed.members.flatMap((m) => (m.department ? [[m.department, crypto.randomUUID()]] : [])));

  function join(joiner: SeedMember, index: number): Statement[] {
    const { memberId, userId, role, joinedAt } = joiner;
    return [
      db.insert(member).values({
        id: memberId,
        organizationId,
        userId,
        role,
        createdAt: joinedAt,
        updatedAt: joinedAt,
        departmentId: departments.get(joiner.department ?? ""),
        lastActiveAt: joiner.lastActiveAt,
        isActive: (joiner.lastActiveAt ?? 0) > Date.now() - limits.inactiveDays * 86_400_000,
        nameKey: fold(joiner.name),
        emailKey: joiner.email,
      }),
      db.insert(auditEntry).values({
        organizationId,
        seq: index + 1,
        at: joinedAt.getTime(),
        via: "seed",
        commitId: organizationId,
        targetId: userId,
        targetName: joiner.name,
        targetEmail: joiner.email,
        action: "team.member.added",
        outcome: "success",
        after: JSON.stringify(snapshotRole(roleByKey(roles, role))),
      }),
    ];
  }

  return [
    db.insert(organization).values({
      id: organizationId,
      name,
      slug,
      rolePolicy,
      createdAt,
      billingContactId: seed.members.find(({ role }) => role === "owner")?.userId,
    }),
    ...roles.map(({ id, key, label, description, active, builtIn, permissions }) =>
      db.insert(organizationRole).values({
        ...owned,
        id,
        role: key,
        label,
        description,
        active,
        permission: JSON.stringify(builtIn ? {} : toGrants(permissions)),
      }),
    ),
    ...[...departments].map(([departmentName, id]) =>
      db.insert(department).values({ ...owned, id, name: departmentName }),
    ),
    ...seed.members.flatMap(join),
  ];
}

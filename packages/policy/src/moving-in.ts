// Users and organizations that come from another system. Each record gets its own verdict, and a second run changes nothing.

import type { Change } from "./changes.ts";
import type { Organization, Person } from "./organization.ts";
import { organizationCreated } from "./organization-lifecycle.ts";
import type { Refusal } from "./refusals.ts";
import { builtInRoles, type Role, resolveRole } from "./roles.ts";
import { type Settings, snapshotRole, type UserSnapshot } from "./snapshots.ts";

export interface RecordVerdict {
  outcome: "created" | "unchanged" | "refused";
  refusal?: Refusal;
}

const refused = (refusal: Refusal): RecordVerdict => ({ outcome: "refused", refusal });

export interface SocialAccount {
  providerId: string;
  accountId: string;
}

export interface NewUser extends Omit<UserSnapshot, "language"> {
  passwordHash?: string | undefined;
  accounts: SocialAccount[];
  createdAt?: Date | undefined;
}

export interface UsersState {
  /** Those who have one of the ids or addresses. */
  known: Person[];
  takenAccounts: SocialAccount[];
  /** Of the ids, those that an earlier run made, and those that have been deleted. */
  importedIds: string[];
  deletedIds: string[];
}

const keyOf = ({ providerId, accountId }: SocialAccount): string => JSON.stringify([providerId, accountId]);

export function planNewUsers(users: NewUser[], state: UsersState): { verdicts: RecordVerdict[]; changes: Change[] } {
  const ids = new Set(state.known.map(({ userId }) => userId));
  const emails = new Set(state.known.map(({ email }) => email));
  const accounts = new Set(state.takenAccounts.map(keyOf));
  const changes: Change[] = [];

  function judge(user: NewUser): RecordVerdict {
    if (ids.has(user.id)) return state.importedIds.includes(user.id) ? { outcome: "unchanged" } : refused("ID_TAKEN");
    if (state.deletedIds.includes(user.id)) return refused("DELETED_SINCE");
    if (emails.has(user.email)) return refused("EMAIL_TAKEN");
    if (user.accounts.some((account) => accounts.has(keyOf(account)))) return refused("ACCOUNT_TAKEN");

    const { id, name, email, emailVerified, banned } = user;
    ids.add(id);
    emails.add(email);
    for (const account of user.accounts) accounts.add(keyOf(account));
    const after = { id, name, email, emailVerified, banned, language: null };
    changes.push({
      action: "user.created",
      target: { userId: id, name, email },
      before: null,
      after,
      unrecorded: user,
    });
    return { outcome: "created" };
  }
  return { verdicts: users.map(judge), changes };
}

interface ImportedMember {
  id: string;
  userId: string;
  role: string;
  createdAt?: Date | undefined;
}

export interface ImportedOrganization extends Pick<Settings, "name" | "slug" | "logo" | "metadata"> {
  createdAt?: Date | undefined;
  members: ImportedMember[];
}

export interface OrganizationState {
  /** Undefined if it is new, or has been purged. */
  organization: Organization | undefined;
  existed: boolean;
  isIdTaken: boolean;
  isSlugTaken: boolean;
  users: Person[];
  /** The users who have ever joined it. One who has been removed since stays so. */
  joinedIds: string[];
  takenMemberIds: string[];
  memberCount: number;
  memberLimit: number;
  /** For a new one. */
  roleIds: Record<string, string>;
}

function planMembers(
  members: ImportedMember[],
  roles: readonly Role[],
  state: OrganizationState,
): { verdicts: RecordVerdict[]; changes: Change<"team.member.added">[] } {
  const users = new Map(state.users.map((user) => [user.userId, user]));
  const [joined, memberIds] = [new Set(state.joinedIds), new Set(state.takenMemberIds)];
  const changes: Change<"team.member.added">[] = [];

  function judge({ id, userId, role: key, createdAt }: ImportedMember): RecordVerdict {
    const [target, role] = [users.get(userId), roles.find((each) => each.key === key && each.active)];
    if (joined.has(userId)) return { outcome: "unchanged" };
    if (!target) return refused("USER_NOT_FOUND");
    if (!role) return refused("INVALID_ROLE");
    if (memberIds.has(id)) return refused("ID_TAKEN");
    if (state.memberCount + changes.length >= state.memberLimit) return refused("LIMIT_EXCEEDED");
    joined.add(userId);
    memberIds.add(id);
    changes.push({
      action: "team.member.added",
      target,
      before: null,
      after: { ...snapshotRole(role), memberId: id, joinedAt: createdAt?.toISOString() },
    });
    return { outcome: "created" };
  }
  return { verdicts: members.map(judge), changes };
}

export function planImportedOrganization(
  { name, slug, logo, metadata, createdAt, members }: ImportedOrganization,
  state: OrganizationState,
): { verdict: RecordVerdict; members: RecordVerdict[]; changes: Change[] } {
  const refuse = (refusal: Refusal): ReturnType<typeof planImportedOrganization> => ({
    verdict: refused(refusal),
    members: [],
    changes: [],
  });
  const { organization, roleIds } = state;
  if (state.isIdTaken) return refuse("ID_TAKEN");
  if (state.existed && (!organization || organization.deletedAt)) return refuse("DELETED_SINCE");
  if (organization) {
    const { verdicts, changes } = planMembers(members, organization.roles, state);
    return { verdict: { outcome: "unchanged" }, members: verdicts, changes };
  }

  if (state.isSlugTaken) return refuse("SLUG_TAKEN");
  const roles = Object.entries(builtInRoles).map(([key, role]) =>
    resolveRole({ ...role, key, id: roleIds[key] ?? "", description: null }),
  );
  const { verdicts, changes } = planMembers(members, roles, state);
  const owner = changes.find(({ after }) => after.role === "owner")?.target;
  if (!owner) return refuse("NO_OWNER");
  const created = organizationCreated(owner, {
    name,
    slug,
    logo,
    metadata,
    roleIds,
    createdAt: createdAt?.toISOString(),
  });
  return { verdict: { outcome: "created" }, members: verdicts, changes: [created, ...changes] };
}

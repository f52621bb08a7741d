import { type Change, roleSourceSet } from "./changes.ts";
import { type Group, orderedRoleGroups } from "./group-roles.ts";
import type { Department, Person } from "./organization.ts";
import type { Role } from "./roles.ts";
import type { ScimUser } from "./scim-users.ts";
import { snapshotDepartment, snapshotGroupName, snapshotPerson, snapshotRole } from "./snapshots.ts";

/** What the identity provider has said about an address before its holder joins. */
export interface Expected {
  record: Pick<ScimUser, "id" | "active" | "groupIds"> | undefined;
  /** At least those of the record. */
  groups: Group[];
  /** The one that the record names. */
  department?: Department | undefined;
}

interface Place {
  memberId: string;
  role: Role;
  department?: Department | null;
  invitationId?: string;
}

/** However someone joins, they are tied to the provider's record of them, and its groups and department apply at once. */
export function memberAdded(
  person: Person,
  { role: ownRole, department: offered, ...ids }: Place,
  { record, groups, department = offered ?? undefined }: Expected,
): Change[] {
  const theirs = groups.filter(({ id }) => record?.groupIds.includes(id));
  const [first] = orderedRoleGroups(theirs);
  const setting = ownRole.key === "owner" ? undefined : first;
  const after = {
    ...snapshotRole(setting?.role ?? ownRole),
    ...(department && snapshotDepartment(department)),
    ...ids,
    ...(setting && { ...snapshotGroupName(setting), ownRole: ownRole.key }),
    ...(record && { scimUserId: record.id, groups: theirs.map(snapshotGroupName) }),
  };
  return [
    { action: "team.member.added", target: snapshotPerson(person), before: null, after },
    ...(first ? [roleSourceSet(ids.memberId, first, setting ? ownRole : null)] : []),
  ];
}

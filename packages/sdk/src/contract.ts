import { type Contract, contract } from "@repo/contract";

type Organization = Contract["organization"];

/**
 * The contract with one home for each noun, and one id: a member is named by their user id. Routes that do the same
 * under an older name or id are left out, and stay on the server.
 */
export type ClientContract = Omit<Contract, "organization" | "members" | "roles" | "teamMembers" | "globalRoles"> & {
  organizations: Omit<Organization, "listMembers" | "listRoles" | "updateRole">;
  members: Contract["members"] & { list: Organization["listMembers"] };
  roles: Contract["roles"] & { listActive: Organization["listRoles"] };
};

const { organization, members, roles, teamMembers: _older, globalRoles: _alsoOlder, ...others } = contract;
const { listMembers, listRoles, updateRole: _byMembershipId, ...organizations } = organization;

export const clientContract: ClientContract = {
  ...others,
  organizations,
  members: { ...members, list: listMembers },
  roles: { ...roles, listActive: listRoles },
};

import type { Call } from "../../../engine/call.ts";
import * as invitations from "./invitations.ts";
import { listMembers } from "./list-members.ts";
import * as members from "./members.ts";
import * as organizations from "./organizations.ts";

import * as roles from "./roles.ts";

export interface Answered {
  method: "GET" | "POST";
  answer: (call: Call, input: unknown) => Promise<unknown>;
}

const get = (answer: Answered["answer"]): Answered => ({ method: "GET", answer });
const post = (answer: Answered["answer"]): Answered => ({ method: "POST", answer });

/**
 * Our answer to each of the organization plugin's routes. The plugin checks and writes in separate
 * statements and audits nothing, so it never gets a write. A route that is not listed is closed.
 */
export const organizationPluginRoutes: Record<string, Answered> = {
  // The plugin would serve these, but takes no slug for an id and knows nothing of suspension.
  list: get(organizations.list),
  "set-active": post(organizations.setActiveOrganization),
  "get-organization": get(organizations.getOrganization),
  "get-active-member": get(members.getActiveMember),
  "get-active-member-role": get(members.getMemberRole),

  create: post(organizations.create),
  update: post(organizations.update),
  delete: post(organizations.remove),
  "check-slug": post(organizations.checkSlug),
  "get-full-organization": get(organizations.getFullOrganization),

  "list-members": get(listMembers),
  "update-member-role": post(members.updateMemberRole),
  "remove-member": post(members.removeByIdOrEmail),
  leave: post(members.leaveOrganization),

  "invite-member": post(invitations.inviteMember),
  "accept-invitation": post(invitations.accept),
  "reject-invitation": post(invitations.reject),
  "cancel-invitation": post(invitations.cancel),
  "get-invitation": get(invitations.getInvitation),
  "list-invitations": get(invitations.listInvitations),
  "list-user-invitations": get(invitations.listUserInvitations),

  "create-role": post(roles.create),
  "update-role": post(roles.update),
  "delete-role": post(roles.remove),
  "get-role": get(roles.get),
  "list-roles": get(roles.list),
  "has-permission": post(roles.hasPermission),
};

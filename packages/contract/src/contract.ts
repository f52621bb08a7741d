import type { AnySchema, InferContractRouterOutputs, InferSchemaOutput } from "@orpc/contract";
import { access } from "./access.ts";
import { exportEntries, listEntries, listMembersAsOf, verifyRecent, verifyTrail, watchVerification } from "./audit.ts";
import { bulk } from "./bulk.ts";
import { departments } from "./departments.ts";
import { globalRoles, teamMembers } from "./families.ts";
import { groups } from "./groups.ts";
import { imports } from "./imports.ts";
import { apiKeys, webhooks } from "./integrations.ts";
import { invitations } from "./invitations.ts";
import { me } from "./me.ts";
import { getMember, listMembers, removeMember, setMemberRole, updateMember, updateRole } from "./members.ts";
import { modules } from "./modules.ts";
import { countUnread, listFailedDeliveries, listNotices, markNoticesRead, retryDelivery } from "./notices.ts";
import {
  createOrganization,
  deleteOrganization,
  getOrganization,
  leaveOrganization,
  listDeletedOrganizations,
  listOrganizations,
  restoreOrganization,
  transferOwnership,
  updateOrganization,
} from "./organizations.ts";
import { product } from "./product.ts";
import { requests } from "./requests.ts";
import { resources } from "./resources.ts";
import { reviews } from "./reviews.ts";
import { listActiveRoles, roles } from "./roles.ts";
import { scim } from "./scim.ts";
import { domains, sso } from "./sso.ts";

export const contract = {
  organization: {
    list: listOrganizations,
    create: createOrganization,
    get: getOrganization,
    update: updateOrganization,
    delete: deleteOrganization,
    restore: restoreOrganization,
    listDeleted: listDeletedOrganizations,
    leave: leaveOrganization,
    transferOwnership,
    listMembers,
    listRoles: listActiveRoles,
    updateRole,
  },
  members: { get: getMember, setRole: setMemberRole, update: updateMember, remove: removeMember },
  me,
  product,
  bulk,
  requests,
  imports,
  invitations,
  departments,
  groups,
  scim,
  reviews,
  roles,
  resources,
  modules,
  access,
  apiKeys,
  webhooks,
  domains,
  sso,
  teamMembers,
  globalRoles,
  audit: {
    list: listEntries,
    export: exportEntries,
    verify: verifyTrail,
    verifyRecent,
    watchVerification,
    membersAsOf: listMembersAsOf,
  },
  notices: { list: listNotices, unread: countUnread, markRead: markNoticesRead },
  deliveries: { listFailed: listFailedDeliveries, retry: retryDelivery },
};

export type Contract = typeof contract;

type Parsed<Procedure> = Procedure extends { "~orpc": { inputSchema?: infer Schema extends AnySchema } }
  ? InferSchemaOutput<Schema>
  : never;

/** What each handler receives: the input after validation, with its defaults. */
export type Inputs = { [Group in keyof Contract]: { [Name in keyof Contract[Group]]: Parsed<Contract[Group][Name]> } };

export type Outputs = InferContractRouterOutputs<Contract>;

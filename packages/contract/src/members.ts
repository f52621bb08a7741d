import { oc } from "@orpc/contract";
import * as z from "zod";
import {
  department,
  id,
  ifUnchanged,
  inOrganization,
  pageOf,
  paging,
  password,
  person,
  reason,
  roleKey,
  timestamp,
  undoSeq,
  until,
} from "./fields.ts";
import { limits } from "./limits.ts";
import { memberSorts, memberStatuses } from "./member-sorts.ts";
import { roleRequest } from "./requests.ts";
import { assignmentStatus, resourceSummary } from "./resources.ts";

const groupSummary = z.object({ id: z.string(), name: z.string() });

export const member = person.extend({
  id: z.string(),
  organizationId: z.string(),
  role: z.string().meta({ examples: ["admin"] }),
  roleId: z.string(),
  roleLabel: z.string(),
  department: department.nullable(),
  createdAt: timestamp,
  updatedAt: timestamp,
  lastActiveAt: timestamp
    .nullable()
    .describe("Told to admins and owners. It is recorded at most hourly, and null if never."),
  version: z.int(),
  until: timestamp.nullable().describe("When a temporary role ends."),
  earlierRole: z
    .object({ key: z.string(), label: z.string() })
    .nullable()
    .describe("The role that it then gives way to."),
  group: groupSummary.nullable().describe("The group that sets their role."),
  ownRole: z.object({ key: z.string(), label: z.string() }).nullable().describe("What they hold once no group does."),
  suspended: z.boolean(),
  hasRequest: z.boolean().describe("Whether a request is open; told to admins and to the member."),
  isSelf: z.boolean(),
  twoFactor: z.boolean().nullable().describe("Told to owners alone, who need it to choose other owners."),
  can: z
    .object({
      changeRole: z.boolean(),
      changeDepartment: z.boolean(),
      changeModuleRoles: z.boolean(),
      suspend: z.boolean(),
      remove: z.boolean(),
      readHistory: z.boolean(),
    })
    .describe("What the caller may do to this member."),
  blockedRoles: z
    .record(z.string(), z.string())
    .describe("The error code for each active role that the caller may not give this member."),
});
export type Member = z.infer<typeof member>;

const permissions = z
  .array(z.string())
  .describe("What the member may do whatever the resource, module actions included.");

export const memberWithPermissions = member.extend({ permissions });

const memberDetails = memberWithPermissions.extend({
  access: z
    .array(z.object({ permission: z.string(), source: z.string(), resourceIds: z.array(z.string()).nullable() }))
    .describe("Each effective permission, where it comes from, and the resources that it is limited to."),
  groups: z.array(groupSummary),
  moduleRoles: z.array(
    z.object({
      module: z.string(),
      moduleName: z.string(),
      role: z.string(),
      roleName: z.string(),
      resources: z.array(resourceSummary).nullable(),
    }),
  ),
  assignments: z
    .array(resourceSummary.omit({ id: true }).extend({ resourceId: z.string(), status: assignmentStatus }))
    .nullable()
    .describe("Null unless the caller is this member, an admin or an owner."),
});
export type MemberDetails = z.infer<typeof memberDetails>;

const roleChange = inOrganization.extend({ role: roleKey, reason, until });

export const memberFilters = inOrganization.extend({
  search: z.string().max(limits.searchLength).optional(),
  role: id.optional(),
  departmentId: id.optional().describe("A department's id, or `none`."),
  groupId: id.optional(),
  status: z
    .enum(memberStatuses)
    .optional()
    .describe(
      "`inactive` is for admins: no activity in 90 days. `no-two-factor` is for owners: neither an authenticator nor a passkey.",
    ),
  sort: z.enum(memberSorts).default("name"),
});

export const memberPage = pageOf(member).extend({
  total: z.int(),
  cursors: z.array(z.string()).describe("For each item, the cursor with which a page begins after it."),
  revision: z.string().describe("As in the organization."),
});

export const listMembers = oc
  .route({ method: "GET", path: "/organizations/{organizationId}/members", summary: "List members" })
  .input(memberFilters.extend(paging))
  .output(memberPage);

export const getMember = oc
  .route({ method: "GET", path: "/organizations/{organizationId}/members/{userId}", summary: "Read a member" })
  .input(inOrganization.extend({ userId: id }))
  .output(memberDetails);

export const updateRole = oc
  .route({
    method: "PATCH",
    path: "/organizations/{organizationId}/memberships/{memberId}/role",
    summary: "Change a role, by membership id",
  })
  .input(
    roleChange.extend({
      memberId: id,
      expected: z.strictObject({ role: id, until: timestamp.nullable() }).optional().describe(ifUnchanged),
    }),
  )
  .output(
    z.object({
      changed: z.boolean(),
      member,
      permissions,
      seq: undoSeq,
      request: roleRequest.optional().describe("Set if the change awaits approval."),
    }),
  );

type Answers = { description: string; content: { "application/json": { schema: { anyOf: object[] } } } };

export const setMemberRole = oc
  .route({
    method: "PATCH",
    path: "/organizations/{organizationId}/members/{userId}/role",
    summary: "Change a role by user id, or add or demote a co-owner",
    spec: (operation) => {
      const [member, awaited] = (operation.responses as { 200: Answers })[200].content["application/json"].schema.anyOf;
      const answer = (description: string, schema: object | undefined): { description: string } => ({
        description,
        ...{ content: { "application/json": { schema } } },
      });
      return {
        ...operation,
        responses: { 200: answer("Changed, or already so.", member), 202: answer("It awaits approval.", awaited) },
      };
    },
  })
  .input(roleChange.extend({ userId: id, password }))
  .output(z.union([memberWithPermissions, z.object({ request: roleRequest })]));

export const updateMember = oc
  .route({
    method: "PATCH",
    path: "/organizations/{organizationId}/members/{userId}",
    summary: "Set a member's department, or suspend or restore them",
  })
  .input(inOrganization.extend({ userId: id, departmentId: id.nullish(), suspended: z.boolean().optional(), reason }))
  .output(member.extend({ seq: undoSeq }));

export const removeMember = oc
  .route({
    method: "DELETE",
    path: "/organizations/{organizationId}/members/{userId}",
    summary: "Remove a member",
    successStatus: 204,
  })
  .input(inOrganization.extend({ userId: id, password, reason }));

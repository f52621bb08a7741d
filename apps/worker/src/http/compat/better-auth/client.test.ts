import { exports } from "cloudflare:workers";
import { createAuthClient } from "better-auth/client";
import { organizationClient } from "better-auth/client/plugins";
import { expect, test } from "vitest";
import { makeTeam, rows } from "../../../testing/team.ts";

/** Better Auth's own client, with nothing of ours but the cookie. */
const clientOf = ({ cookie }) =>
  createAuthClient({
    baseURL: "http://localhost",
    plugins: [organizationClient({ dynamicAccessControl: { enabled: true } })],
    fetchOptions: {
      headers: { cookie, origin: "http://localhost" },
      customFetchImpl: (url, init) => exports.default.fetch(url, init),
    },
  }).organization;

test("an unmodified client runs an organization from creation to deletion, audited", async () => {
  const team = await makeTeam({ first: "owner", olga: null, ann: null, bob: null });
  const [olga, ann, bob] = [clientOf(team.olga), clientOf(team.ann), clientOf(team.bob)];
  const slug = `${team.slug}-b`;

  expect((await olga.checkSlug({ slug })).data).toEqual({ status: true });
  const { data: made } = await olga.create({ name: "B", slug, metadata: { plan: "pro" } });
  const organizationId = made.id;
  expect(made).toMatchObject({
    slug,
    logo: null,
    metadata: { plan: "pro" },
    createdAt: expect.any(Date),
    members: [{ role: "owner", organizationId }],
  });
  expect((await olga.checkSlug({ slug })).error.code).toBe("SLUG_TAKEN");
  expect((await olga.update({ data: { name: "Bee", logo: "https://example.com/b.png" } })).data).toMatchObject({
    name: "Bee",
    metadata: { plan: "pro" },
  });

  const inviteAs = async ({ email }, role) => (await olga.inviteMember({ email, role })).data;
  const rejected = await inviteAs(team.bob, "member");
  expect(rejected).toMatchObject({
    organizationId,
    email: team.bob.email,
    status: "pending",
    inviterId: team.olga.userId,
    expiresAt: expect.any(Date),
  });
  expect((await bob.listUserInvitations()).data).toMatchObject([{ id: rejected.id, organizationName: "Bee" }]);
  expect((await bob.getInvitation({ query: { id: rejected.id } })).data).toMatchObject({
    organizationSlug: slug,
    inviterEmail: team.olga.email,
  });
  expect((await ann.getInvitation({ query: { id: rejected.id } })).error.code).toBe("WRONG_RECIPIENT");
  expect((await bob.rejectInvitation({ invitationId: rejected.id })).data).toMatchObject({
    invitation: { status: "rejected" },
    member: null,
  });
  expect((await olga.cancelInvitation({ invitationId: (await inviteAs(team.bob, "member")).id })).data.status).toBe(
    "canceled",
  );
  expect((await ann.acceptInvitation({ invitationId: (await inviteAs(team.ann, ["admin"])).id })).data).toMatchObject({
    invitation: { status: "accepted" },
    member: { organizationId, userId: team.ann.userId, role: "admin" },
  });
  await bob.acceptInvitation({ invitationId: (await inviteAs(team.bob, "member")).id });
  expect((await ann.listInvitations()).data.map(({ status }) => status).sort()).toEqual([
    "accepted",
    "accepted",
    "canceled",
    "rejected",
  ]);
  expect((await bob.getFullOrganization()).data).toMatchObject({
    name: "Bee",
    members: { length: 3 },
    invitations: [],
  });

  const refusals = await Promise.all([
    bob.listInvitations(),
    bob.update({ data: { name: "Mine" } }),
    olga.inviteMember({ email: "pat@example.com", role: "owner" }),
    ann.removeMember({ memberIdOrEmail: team.olga.email }),
    ann.delete({ organizationId }),
    olga.leave({ organizationId }),
  ]);
  expect(refusals.map(({ error }) => `${error.status} ${error.code}`)).toEqual([
    "403 FORBIDDEN",
    "403 FORBIDDEN",
    "400 INVALID_ROLE",
    "400 OWNER_IMMUTABLE",
    "403 FORBIDDEN",
    "409 LAST_OWNER",
  ]);

  expect((await ann.removeMember({ memberIdOrEmail: team.bob.email.toUpperCase() })).data.member).toMatchObject({
    user: { name: "bob" },
  });
  expect((await bob.getFullOrganization()).data).toBeNull();
  expect((await ann.leave({ organizationId })).data).toMatchObject({ userId: team.ann.userId, role: "admin" });
  expect((await olga.delete({ organizationId })).data).toMatchObject({ id: organizationId, name: "Bee" });
  expect((await olga.list()).data).toEqual([]);

  const trail = await rows(
    "select action from audit_entry where organization_id = ? and outcome = 'success' and via = 'better-auth' order by seq",
    organizationId,
  );
  expect(trail.map(({ action }) => action.split(".").at(-1)).join(" ")).toBe(
    "created added updated created declined created cancelled created added created added removed left deleted",
  );
});

test.for([99, 100, 101, 1000])("each of %i members is reached once, and totals agree", async (size) => {
  const team = await makeTeam({ owner: "owner" }, { fill: size - 1 });
  const client = clientOf(team.owner);
  const ids = [];
  for (let offset = 0; offset < size; offset += 100) {
    const { data } = await client.listMembers({ query: { organizationId: team.id, limit: 100, offset } });
    expect(data.total).toBe(size);
    ids.push(...data.members.map(({ id }) => id));
  }
  expect(new Set(ids).size).toBe(size);
  expect(
    (await client.getFullOrganization({ query: { organizationSlug: team.slug } })).data.members.map(({ id }) => id),
  ).toEqual(ids);
  expect(
    (
      await client.removeMember({
        organizationId: team.id,
        memberIdOrEmail: ids.find((id) => id !== team.owner.memberId),
      })
    ).error,
  ).toBeNull();
});

test("list-members sorts and filters as the plugin's does", async () => {
  const team = await makeTeam();
  const list = (query) =>
    clientOf(team.member).listMembers({ query: { organizationId: team.id, sortBy: "role", ...query } });
  const roles = async (query) => (await list(query)).data.members.map(({ role }) => role);
  expect(await roles({ sortDirection: "desc" })).toEqual(["owner", "member", "admin"]);
  for (const [filterOperator, filterValue, expected] of [
    [undefined, "admin", ["admin"]],
    ["ne", "admin", ["member", "owner"]],
    ["gt", "member", ["owner"]],
    ["lte", "member", ["admin", "member"]],
    ["in", ["admin", "owner"], ["admin", "owner"]],
    ["not_in", ["admin", "owner"], ["member"]],
    ["contains", "m", ["admin", "member"]],
    ["starts_with", "m", ["member"]],
    ["ends_with", "er", ["member", "owner"]],
  ]) {
    expect(await roles({ filterField: "role", filterOperator, filterValue }), filterOperator).toEqual(expected);
  }
  expect((await list({ sortBy: "password" })).error.message).toContain("sortBy");
});

test("the role routes agree with ours", async () => {
  const team = await makeTeam();
  const [admin, member, organizationId] = [clientOf(team.admin), clientOf(team.member), team.id];
  const which = { organizationId, roleName: "log_reader" };
  const create = (permission) => admin.createRole({ organizationId, role: "log_reader", permission });
  expect((await create({ billing: ["manage"] })).error.code).toBe("ROLE_ABOVE_YOURS");
  expect((await create({ member: ["update"] })).error.code).toBe("INVALID_PERMISSION");
  expect((await create({})).data).toMatchObject({
    success: true,
    roleData: { role: "log_reader", permission: { member: ["read"] } },
  });

  await admin.updateMemberRole({ organizationId, memberId: team.member.memberId, role: "log_reader" });
  await admin.updateRole({ ...which, data: { roleName: "Reader", permission: { audit: ["read"] } } });
  expect((await member.hasPermission({ organizationId, permissions: { audit: ["read"] } })).data.success).toBe(true);
  expect((await admin.listRoles({ query: { organizationId } })).data).toEqual([
    (await admin.getRole({ query: which })).data,
  ]);
  expect((await team.call(team.member, "organization.listRoles")).body.items.at(-1)).toMatchObject({
    key: "log_reader",
    label: "Reader",
  });
  expect((await member.listRoles({ query: { organizationId } })).error.code).toBe("FORBIDDEN");

  expect((await admin.deleteRole(which)).error.code).toBe("ROLE_IN_USE");
  await team.changeRole(team.admin, team.member, "member");
  expect((await admin.deleteRole(which)).data).toEqual({ success: true });
});

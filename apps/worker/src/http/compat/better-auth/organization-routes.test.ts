import { env } from "cloudflare:workers";
import { allPermissions, builtInRoles, toGrants } from "@repo/policy";
import { expect, test } from "vitest";
import { authFor } from "../../../auth/better-auth.ts";
import { send, verdict } from "../../../testing/requests.ts";
import { auditor, makeTeam } from "../../../testing/team.ts";
import { organizationPluginRoutes } from "./organization-routes.ts";

const post = (as, route, body) => send(`/api/auth/organization/${route}`, { as, body });

test("every route of the plugin is classified", () => {
  const paths = Object.values(authFor(env).api).flatMap(({ path }) =>
    path?.startsWith("/organization/") ? [path] : [],
  );
  expect(paths.sort()).toEqual(
    Object.keys(organizationPluginRoutes)
      .map((route) => `/organization/${route}`)
      .sort(),
  );
});

test("team routes and other spellings are 404, even for an owner", async () => {
  const team = await makeTeam();
  const before = await team.members();
  const body = {
    organizationId: team.id,
    memberId: team.member.memberId,
    memberIdOrEmail: team.member.email,
    role: "owner",
  };
  const spellings = [
    "update-member-role/",
    "/update-member-role",
    "update-member-%72ole",
    "Update-Member-Role",
    "constructor",
  ];
  for (const route of ["create-team", "add-member", ...spellings]) {
    expect(verdict(await post(team.owner, route, body)), route).toBe("404 NOT_FOUND");
    expect(verdict(await send(`/api/auth/organization/${route}`, { as: team.owner })), route).toBe("404 NOT_FOUND");
  }
  expect(await team.members()).toEqual(before);
});

test("the active organization is set by slug and read back, at 1,000 members", async () => {
  const team = await makeTeam(undefined, { fill: 1000 });
  const get = (route) => send(`/api/auth/organization/${route}`, { as: team.admin });
  const answers = {
    "set-active": await post(team.admin, "set-active", { organizationId: team.slug }),

    "get-active-member": await get("get-active-member"),
    "get-active-member-role": await get("get-active-member-role"),
    "get-organization": await get("get-organization"),
    list: await get("list"),
  };
  expect(answers).toMatchObject({
    "set-active": { body: { id: team.id } },

    "get-active-member": { body: { id: team.admin.memberId, user: { name: "admin" } } },
    "get-active-member-role": { body: { role: "admin" } },
    "get-organization": { body: { slug: team.slug } },
    list: { body: [{ id: team.id }] },
  });
});

test("update-member-role falls back on the active organization, and takes a list of one role", async () => {
  const team = await makeTeam();
  const body = { memberId: team.member.memberId, role: ["admin"] };
  expect((await post(team.admin, "update-member-role", body)).body.message).toContain("organizationId");
  await post(team.admin, "set-active", { organizationId: team.id });
  expect((await post(team.admin, "update-member-role", body)).body).toEqual({
    id: team.member.memberId,
    organizationId: team.id,
    userId: team.member.userId,
    role: "admin",
    createdAt: expect.any(String),
    user: expect.objectContaining({ name: "member" }),
  });
});

test("has-permission agrees with our permissions for every role, the 200th custom one included", async () => {
  const keys = [...Object.keys(builtInRoles), "z"];
  const customRoles = [...Array(199).keys(), "z"].map((key) => ({ ...auditor, key: `${key}`, label: `${key}` }));
  const team = await makeTeam(Object.fromEntries(keys.map((key) => [key, key])), { customRoles });
  for (const key of keys) {
    const granted = [];
    for (const permission of allPermissions) {
      const { body } = await post(team[key], "has-permission", {
        organizationId: team.id,
        permissions: toGrants([permission]),
      });
      if (body.success) granted.push(permission);
    }
    expect(granted.sort()).toEqual((await team.call(team[key], "organization.get")).body.caller.permissions.sort());
  }
});

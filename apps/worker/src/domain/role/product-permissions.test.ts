import { expect, test } from "vitest";
import { configured } from "../../testing/product.ts";
import { send, verdict } from "../../testing/requests.ts";
import { makeTeam } from "../../testing/team.ts";

const permission = (key, more) => ({ key, label: key, ownerOnly: false, roles: [], ...more });
const read = permission("invoice:read", { roles: ["member", "viewer"] });
const all = configured({
  permissions: [read, permission("invoice:void"), permission("payout:send", { ownerOnly: true })],
});
const fewer = configured({ permissions: [read] });

async function withProduct() {
  const team = await makeTeam({ owner: "owner", admin: "admin", member: "member", billing: "billing" });
  const rest = (as, method, path, body, options = all) => team.rest(as, method, path, body, options);
  const held = async (as, options) =>
    (await rest(as, "GET", "/me", undefined, options)).body.permissions.filter((key) => /^(invoice|payout):/.test(key));
  async function giveNewRole(permissions) {
    const { key } = (await rest(team.owner, "POST", "/roles", { label: "Clerk", permissions })).body;
    await team.changeRole(team.owner, team.member, key, all);
  }
  return { ...team, rest, held, giveNewRole };
}

const moduleWith = (...actions) => ({ name: "Old", roles: [{ key: "doer", name: "Doer", actions }] });

test("owners hold all, admins all but those for owners, and others as listed, by every way of asking", async () => {
  const team = await withProduct();
  const expected = {
    owner: ["invoice:read", "invoice:void", "payout:send"],
    admin: ["invoice:read", "invoice:void"],
    member: ["invoice:read"],
    billing: [],
  };
  const matrix = (await team.rest(team.owner, "GET", "/roles")).body.permissions;
  for (const [role, keys] of Object.entries(expected)) {
    const { userId } = team[role];
    expect(await team.held(team[role])).toEqual(keys);
    const panel = (await team.rest(team.owner, "GET", `/members/${userId}`)).body.permissions;
    for (const key of expected.owner) {
      const [subject, action] = key.split(":");
      const body = { organizationId: team.id, permissions: { [subject]: [action] } };
      const answers = [
        (await team.rest(team.owner, "POST", "/check", { userId, permission: key })).body.allowed,
        (await send("/api/auth/organization/has-permission", { as: team[role], body, ...all })).body.success,
        matrix.find((row) => row.key === key).heldBy.includes(role),
        panel.includes(key),
      ];
      expect(answers, `${role} ${key}`).toEqual(Array(4).fill(keys.includes(key)));
    }
  }
  const preview = await team.rest(team.owner, "POST", "/previews", {
    userIds: [team.member.userId],
    change: { role: "admin" },
  });
  expect(preview.body.gained).toContainEqual({ name: "invoice:void", members: 1 });
});

test("they go into custom roles under the usual rule, and hold on the next request", async () => {
  const team = await withProduct();
  expect(verdict(await team.rest(team.admin, "POST", "/roles", { label: "Payer", permissions: ["payout:send"] }))).toBe(
    "403 ROLE_ABOVE_YOURS",
  );
  expect(verdict(await team.rest(team.owner, "POST", "/roles", { label: "Odd", permissions: ["invoice:burn"] }))).toBe(
    "400 INVALID_PERMISSION",
  );
  await team.giveNewRole(["invoice:void", "payout:send"]);
  expect(await team.held(team.member)).toEqual(["invoice:void", "payout:send"]);
  expect(verdict(await team.changeRole(team.admin, team.billing, "clerk", all))).toBe("403 ROLE_ABOVE_YOURS");
  expect(verdict(await team.changeRole(team.admin, team.member, "member", all))).toBe("403 ROLE_ABOVE_YOURS");
});

test("a customer can neither redefine nor delete them", async () => {
  const team = await withProduct();
  expect(verdict(await team.rest(team.admin, "PUT", "/modules/payout", moduleWith("send")))).toBe("400 DUPLICATE_NAME");
  expect(verdict(await team.rest(team.owner, "DELETE", "/modules/invoice"))).toBe("404 MODULE_NOT_FOUND");
});

test("one that leaves the file grants nothing, blocks no edit, and is not revived by a module", async () => {
  const team = await withProduct();
  await team.giveNewRole(["invoice:read", "invoice:void", "payout:send"]);
  expect(await team.held(team.member, fewer)).toEqual(["invoice:read"]);
  expect((await team.rest(team.member, "GET", "", undefined, fewer)).body.caller.permissions).toEqual([
    "member:read",
    "invoice:read",
  ]);
  expect(
    verdict(
      await team.rest(team.owner, "POST", "/check", { userId: team.member.userId, permission: "invoice:void" }, fewer),
    ),
  ).toBe("400 UNKNOWN_PERMISSION");
  await team.rest(team.admin, "PUT", "/modules/payout", moduleWith("send"), fewer);
  expect(await team.held(team.member, fewer)).toEqual(["invoice:read"]);
  expect(verdict(await team.rest(team.admin, "PATCH", "/roles/clerk", { label: "Renamed" }, fewer))).toBe("200");
});

test("an older module of the same key keeps working, but is no way around ownerOnly", async () => {
  const team = await withProduct();
  const before = configured({});
  await team.rest(team.owner, "PUT", "/modules/invoice", { ...moduleWith("read", "print"), billing: true }, before);
  await team.rest(team.owner, "PUT", "/modules/payout", moduleWith("send"), before);
  const grant = (as, { userId }, key, options) =>
    team.rest(as, "PUT", `/members/${userId}/module-roles/${key}`, { role: "doer", resourceIds: null }, options);
  await grant(team.admin, team.member, "payout", before);

  expect(verdict(await grant(team.admin, team.member, "invoice"))).toBe("200");
  expect(await team.held(team.member)).toEqual(["invoice:read", "payout:send", "invoice:print"]);
  expect(await team.held(team.billing)).toEqual(["invoice:read", "invoice:print"]);
  expect(verdict(await grant(team.admin, team.admin, "payout"))).toBe("403 ROLE_ABOVE_YOURS");
  expect(verdict(await team.rest(team.admin, "PUT", "/modules/payout", { ...moduleWith("send"), billing: true }))).toBe(
    "403 ROLE_ABOVE_YOURS",
  );

  for (const path of ["/modules/payout", `/members/${team.member.userId}/module-roles/payout`])
    expect(verdict(await team.rest(team.admin, "DELETE", path))).toBe("403 ROLE_ABOVE_YOURS");

  await team.giveNewRole(["invoice:void", "invoice:print"]);
  expect(verdict(await team.rest(team.admin, "DELETE", "/modules/invoice"))).toBe("204");
  expect(await team.held(team.member)).toEqual(["invoice:void", "payout:send"]);
});

test("nor does an older module revive one by gaining its action", async () => {
  const team = await withProduct();
  await team.rest(team.owner, "PUT", "/modules/invoice", moduleWith("print"), configured({}));
  await team.giveNewRole(["invoice:void", "invoice:print"]);
  await team.rest(team.admin, "PUT", "/modules/invoice", moduleWith("print", "void"), fewer);
  expect(await team.held(team.member, fewer)).toEqual(["invoice:print"]);
});

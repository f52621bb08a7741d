import { env } from "cloudflare:workers";
import { contract } from "@repo/contract";
import { expect, test } from "vitest";
import { sweep } from "../outbox/sweep.ts";
import { countingCalls } from "../testing/d1.ts";
import { jwtOf, keyOf } from "../testing/integrations.ts";
import { failDelivery } from "../testing/mail.ts";
import { asProduct, configured } from "../testing/product.ts";
import { rpc, send, verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";

async function withOperators() {
  const team = await makeTeam({
    owner: { role: "owner", twoFactor: true },
    admin: "admin",
    operator: { role: null, twoFactor: true },
    weak: null,
  });
  return { team, options: configured({ operators: [team.operator.email, team.weak.email] }) };
}

/** Listed here so that opening a route to operators is a decision. None of them can set a credential. */
const forOperators = [
  "health",
  "listOrganizations",
  "getOrganization",
  "updateOrganization",
  "restoreOrganization",
  "listMembers",
  "setMember",
  "listEntries",
  "listUsers",
  "getUser",
  "updateUser",
  "deleteUser",
  "resetTwoFactor",
  "signOutUser",
  "listAccountEntries",
];

const productRoutes = Object.values(contract).flatMap((group) =>
  Object.entries(group).filter(
    ([
      ,
      {
        "~orpc": { route, meta },
      },
    ]) => meta.forProduct || /^\/(product|operator)\b/.test(route.path),
  ),
);

test.for(productRoutes)(
  "%s refuses an owner, an organization's key, and an operator without a second factor",
  async ([name, procedure]) => {
    const { team, options } = await withOperators();
    const { method, path } = procedure["~orpc"].route;
    const url = `/api/v1${path.replace("{organizationId}", team.id).replace("{userId}", team.admin.userId)}`;
    const statusFor = async (as) => (await send(url, { method, as, ...options })).status;
    const refused = [
      team.owner,
      await keyOf(team, team.owner),
      await jwtOf(team.owner),
      team.weak,
      await jwtOf(team.operator),
    ];
    expect(await Promise.all([undefined, { token: "rcp_wrong" }, ...refused].map(statusFor))).toEqual([
      401, 401, 403, 403, 403, 403, 403,
    ]);
    expect(verdict(await rpc(`product.${name}`, {}, { as: team.owner, ...options }))).toBe("403 FORBIDDEN");
    // An act without a reason is refused as malformed.
    expect(await statusFor(team.operator)).toBe(!forOperators.includes(name) ? 403 : method === "GET" ? 200 : 400);
  },
);

test("an operator's act takes a reason and our origin, and the customer's trail has their name", async () => {
  const { team, options } = await withOperators();
  const appoint = (body, headers) =>
    asProduct("PUT", `/organizations/${team.id}/members/${team.admin.userId}`, body, {
      as: team.operator,
      headers,
      ...options,
    });
  expect((await appoint({ role: "owner", reason: " " })).body.data.problems).toMatchObject([{ field: "reason" }]);
  expect(verdict(await appoint({ role: "owner", reason: "Ticket 7" }, { origin: "https://other.example" }))).toBe(
    "403 INVALID_ORIGIN",
  );
  expect(verdict(await appoint({ role: "owner", reason: "Ticket 7" }))).toBe("200");
  expect(await team.entries()).toMatchObject([{ via: "operator", actor_name: "operator", reason: "Ticket 7" }]);

  const onSelf = asProduct(
    "POST",
    `/users/${team.operator.userId}/two-factor-reset`,
    { reason: "x" },
    { as: team.operator, ...options },
  );
  const joining = asProduct(
    "PUT",
    `/organizations/${team.id}/members/${team.operator.userId}`,
    { role: "owner", reason: "x" },
    { as: team.operator, ...options },
  );
  expect([
    verdict(await onSelf),
    verdict(await joining),
    verdict(await team.rest(team.operator, "GET", "/members", undefined, options)),
  ]).toEqual(["403 SELF_CHANGE", "403 SELF_CHANGE", "403 NOT_A_MEMBER"]);
});

test("/operator is 404 for anyone else, and for an address that is not verified", async () => {
  const { team, options } = await withOperators();
  const statusFor = async (as) => (await send("/operator", { as, ...options })).status;
  expect(await Promise.all([undefined, team.owner, team.weak, team.operator].map(statusFor))).toEqual([
    404, 404, 404, 200,
  ]);
  await rows("update user set email_verified = 0 where id = ?", team.operator.userId);
  expect(await statusFor(team.operator)).toBe(404);
});

test("health has the true totals, today's mail, and what has failed", async () => {
  const team = await makeTeam();
  await failDelivery(team);
  await sweep(env);
  await rows("update trail_check set first_bad_seq = 2 where organization_id = ?", team.id);
  await rows("update entry_count set entries = 1e9 where organization_id = ?", team.id);
  const { body } = await asProduct("GET", "/health");
  const [totals] = await rows(
    "select (select count(*) from user) users, (select count(*) from organization where deleted_at is null) organizations",
  );
  expect(body).toMatchObject({
    ...totals,
    brokenTrails: expect.arrayContaining([{ organization: expect.objectContaining({ id: team.id }), firstBadSeq: 2 }]),
  });
  expect(body.busiest[0].organization.id).toBe(team.id);
  expect(
    [body.failedDeliveries, body.database.bytes, body.days.at(-1).mails, body.days.at(-1).bytes].map(
      (figure) => figure > 0,
    ),
  ).toEqual(Array(4).fill(true));
});

test("finding a customer or a person by an address scans nothing", async () => {
  const team = await makeTeam();
  const { calls, ...options } = countingCalls();
  for (const list of ["organizations", "users"])
    expect(
      (await asProduct("GET", `/${list}?search=${team.member.email}`, undefined, options)).body.items,
    ).toHaveLength(1);
  for (const { sql, values } of calls) {
    const steps = (await rows(`explain query plan ${sql[0]}`, ...values[0])).map(({ detail }) => detail);
    expect(steps.filter((step) => /^SCAN (organization|user|member|account)\b/.test(step))).toEqual([]);
  }
});

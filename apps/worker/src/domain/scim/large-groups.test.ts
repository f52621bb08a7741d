import { expect, test } from "vitest";
import { skipNotices, unfollowed } from "../../testing/d1.ts";
import { teamWithScim } from "../../testing/scim.ts";
import { rows } from "../../testing/team.ts";

test("a group of nearly 10,000 is pushed at once, given a role and added to, within D1's limits", {
  timeout: 120_000,
}, async () => {
  const team = await teamWithScim({ owner: "owner" }, { fill: 9999, switchedOn: ["viewer"] });
  await skipNotices(team);
  const [newcomer, ...members] = await rows(
    `insert into scim_user (id, organization_id, user_name_key, active, email, member_id, attributes, folded, created_at, updated_at)
     select id, organization_id, email_key, 1, email_key, id, json_object('userName', email_key), '{}', 0, 0
     from member where organization_id = ? and role = 'member' returning id value`,
    team.id,
  );
  const pushed = await team.scim("POST", "/Groups", { displayName: "Everyone", members }, unfollowed());
  expect(pushed.status).toBe(201);
  const given = await team.call(team.owner, "groups.update", { groupId: pushed.body.id, role: "viewer" }, unfollowed());
  expect(given.body.changed).toBe(9998);
  await skipNotices(team);
  const Operations = [{ op: "add", path: "members", value: [newcomer] }];
  expect((await team.scim("PATCH", `/Groups/${pushed.body.id}`, { Operations }, unfollowed())).status).toBe(204);
  const emptied = await team.scim(
    "PUT",
    `/Groups/${pushed.body.id}`,
    { displayName: "Everyone", members: [] },
    unfollowed(),
  );
  expect(emptied.status).toBe(200);
  await skipNotices(team);
  expect((await team.rest(team.owner, "GET", "/members?role=viewer")).body.total).toBe(0);
});

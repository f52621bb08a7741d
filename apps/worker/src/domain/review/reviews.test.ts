import { createHash } from "node:crypto";
import { limits } from "@repo/contract";
import { sealedTextOf } from "@repo/seal";
import { expect, test } from "vitest";
import { beforeCommit } from "../../testing/d1.ts";
import { addGroup } from "../../testing/groups.ts";
import { keyOf } from "../../testing/integrations.ts";
import { accept, invite } from "../../testing/invitations.ts";
import { productKey } from "../../testing/product.ts";
import { verdict } from "../../testing/requests.ts";
import { inDays, openReview } from "../../testing/reviews.ts";
import { auditor, makeTeam, rows } from "../../testing/team.ts";

const day = 24 * 60 * 60 * 1000;
const people = { owner: "owner", adam: "admin", alice: "admin", mia: "member", max: "member", moe: "member" };
const makePeople = (more, settings) => makeTeam({ ...people, ...more }, { switchedOn: ["viewer"], ...settings });
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const actionsOf = async (team, action) => (await team.entries()).filter((entry) => entry.action === action);

test("items show each member as at the start, with who gave the role and a reasoned suggestion", async () => {
  const team = await makePeople({
    idle: { role: "member", lastActiveAt: Date.now() - 120.5 * day, twoFactor: true },
    fresh: { role: "member", lastActiveAt: 0 },
    never: { role: "member", lastActiveAt: 0 },
  });
  await rows("update member set created_at = ? where id = ?", Date.now() - 100.5 * day, team.never.memberId);
  await team.changeRole(team.adam, team.mia, "viewer");
  await team.call(team.owner, "members.update", { userId: team.max.userId, suspended: true });
  await addGroup(team, "viewer", team.moe);
  const review = await openReview(team);
  await team.changeRole(team.owner, team.mia, "member");
  expect(review).toMatchObject({ status: "open", total: 9, decided: 0, repeat: "once" });
  expect(await review.items()).toMatchObject({
    mia: {
      role: "viewer",
      grantedBy: "adam",
      twoFactor: false,
      decision: null,
      suggestion: { decision: "keep", cause: "active" },
    },
    idle: { twoFactor: true, suggestion: { decision: "remove", reason: "No activity for 120 days" } },
    fresh: { lastActiveAt: null, suggestion: { decision: "keep", cause: "new" } },
    never: { suggestion: { decision: "remove", cause: "never-active", days: 100 } },
    max: { suggestion: { decision: "remove", cause: "suspended" } },
    moe: { group: expect.stringMatching(/^Group/), groupIsPushed: false, provisioned: false },
  });
  expect(Object.keys(await (await openReview(team, { roles: ["admin"] })).items())).toEqual(["adam", "alice"]);

  const first = (await review.send(team.adam, "GET", "/items?limit=5")).body;
  const second = (await review.send(team.adam, "GET", `/items?limit=5&cursor=${first.nextCursor}`)).body;
  expect([...first.items, ...second.items].map(({ name }) => name)).toEqual(Object.keys(await review.items()));
});

test("a review that cannot start says why", async () => {
  const team = await makePeople();
  const start = async (terms) =>
    verdict(await team.rest(team.adam, "POST", "/reviews", { name: "Q", dueAt: inDays(1), ...terms }));
  expect(await start({ dueAt: inDays(-1) })).toBe("400 BAD_REQUEST");
  expect(await start({ dueAt: inDays(400) })).toBe("400 BAD_REQUEST");
  expect(await start({ roles: ["nobody"] })).toBe("400 INVALID_ROLE");
  expect(await start({ roles: ["viewer"] })).toBe("400 NOBODY_TO_REVIEW");
  expect(await start({ reviewerIds: [team.mia.userId] })).toBe("400 INVALID_REVIEWER");
  expect(await start({ reviewerIds: [(await makeTeam()).admin.userId] })).toBe("400 INVALID_REVIEWER");
  for (let count = 0; count < limits.openReviews; count++)
    expect(await start({ dueAt: inDays(1).slice(0, 10) })).toBe("200");
  expect(await start({})).toBe("400 LIMIT_EXCEEDED");
  await rows(
    "update member_count set members = 10001 where organization_id = ? and role = '' and department_id = ''",
    team.id,
  );
  expect(await start({})).toBe("400 REVIEW_TOO_LARGE");
});

test("only its reviewers and owners decide, and only a sole owner about themselves", async () => {
  const team = await makePeople();
  const review = await openReview(team, { reviewerIds: [team.adam.userId] });
  expect(verdict(await review.decide(team.alice, team.mia, "keep"))).toBe("403 FORBIDDEN");
  expect(verdict(await review.complete(team.alice))).toBe("403 FORBIDDEN");
  expect(verdict(await review.send(team.alice, "PATCH", "", { repeat: true }))).toBe("403 FORBIDDEN");
  expect(verdict(await review.decide(team.adam, team.adam, "keep"))).toBe("403 SELF_CHANGE");
  expect(verdict(await review.decide(team.adam, team.mia, "change"))).toBe("400 INVALID_ROLE");
  expect(verdict(await review.decide(team.adam, { userId: "nobody" }, "keep"))).toBe("404 MEMBER_NOT_FOUND");
  expect(verdict(await review.decide(team.owner, team.owner, "remove"))).toBe("409 LAST_OWNER");
  expect((await review.decide(team.owner, team.owner, "keep")).body.selfReviewed).toBe(true);

  const two = await makeTeam({ owner: "owner", other: "owner" });
  expect(verdict(await (await openReview(two)).decide(two.owner, two.owner, "keep"))).toBe("403 SELF_CHANGE");
  for (const path of ["", "/items", "/preview", "/report"])
    expect(verdict(await two.rest(two.owner, "GET", `/reviews/${review.id}${path}`))).toBe("404 REVIEW_NOT_FOUND");
});

test("completing applies what still can be, lists the rest, and seals the report", async () => {
  const team = await makePeople(
    { gone: "member", moved: "member", grouped: "member", shielded: "member", open: "member", ida: "auditor" },
    { customRoles: [auditor] },
  );
  await addGroup(team, "member", team.grouped);
  const review = await openReview(team);
  await review.decide(team.adam, team.mia, "change", { role: "viewer", note: "=Reads only" });
  await review.decide(productKey, team.max, "remove");
  await review.decide(team.adam, team.grouped, "change", { role: "viewer" });
  await review.decide(team.adam, team.owner, "remove");
  await review.decide(team.alice, team.moe, "keep");
  await review.decide(team.alice, team.shielded, "remove");
  await review.send(team.adam, "POST", "/decisions", {
    userIds: [team.gone.userId, team.moved.userId],
    decision: "remove",
  });
  await team.call(team.gone, "organization.leave");
  await team.changeRole(team.owner, team.moved, "viewer");
  await team.changeRole(team.owner, team.alice, "member");
  expect(verdict(await review.decide(team.alice, team.open, "keep"))).toBe("403 FORBIDDEN");
  expect(verdict(await review.send(team.owner, "GET", "/report"))).toBe("409 REVIEW_OPEN");
  expect((await review.items()).grouped.cause).toBe("MANAGED_BY_GROUP");

  const outcomes = { kept: 1, changed: 1, removed: 1, "not-applied": 4, left: 1, undecided: 4 };
  expect((await review.send(team.adam, "GET", "/preview")).body).toMatchObject({ outcomes, changed: 2, refused: [] });
  expect((await review.complete(team.adam)).body).toMatchObject({ status: "completed", decided: 8, outcomes });
  expect(await review.reported()).toMatchObject({
    mia: { outcome: "changed", newRole: "viewer", decidedBy: { name: "adam" } },
    max: { outcome: "removed", decidedBy: null },
    moe: { outcome: "kept" },
    open: { outcome: "undecided" },
    gone: { outcome: "left" },
    moved: { outcome: "not-applied", cause: "ROLE_CHANGED" },
    grouped: { cause: "MANAGED_BY_GROUP" },
    owner: { cause: "OWNER_IMMUTABLE" },
    shielded: { cause: "REVIEWER_LOST_RIGHTS" },
  });
  const roles = await Promise.all(
    ["mia", "max", "moved", "shielded", "open"].map(async (name) => (await team.stored(team[name]))?.role),
  );
  expect(roles).toEqual(["viewer", undefined, "viewer", "member", "member"]);

  await team.call(team.owner, "organization.update", { name: "Renamed since" });
  const [{ after }] = await actionsOf(team, "review.completed");
  const [json, csv] = [
    await review.send(team.ida, "GET", "/report"),
    await review.send(team.ida, "GET", "/report?format=csv"),
  ];
  expect([sha256(sealedTextOf(json.body)), json.body.hash]).toEqual([after.reportHash, after.reportHash]);
  expect(sha256(`\ufeff${csv.text.replace(/^\ufeff/, "")}`)).toBe(after.csvHash);
  expect(csv.text).toContain(`"'=Reads only"`);
  expect(verdict(await review.decide(team.owner, team.open, "keep"))).toBe("409 REVIEW_COMPLETED");
});

test("completing twice at once applies everything once", async () => {
  const team = await makePeople();
  const review = await openReview(team);
  await review.decide(team.owner, team.mia, "change", { role: "viewer" });
  const second = await review.complete(
    team.adam,
    {},
    beforeCommit(() => review.complete(team.alice)),
  );
  expect(verdict(second)).toBe("409 REVIEW_COMPLETED");
  expect(await actionsOf(team, "review.completed")).toHaveLength(1);
  expect(await actionsOf(team, "team.role.changed")).toHaveLength(1);
});

test("a decision or a change during a completion is in its report, and a stale preview is refused", async () => {
  const team = await makePeople();
  const review = await openReview(team);
  const { revision } = (await review.send(team.owner, "GET", "/preview")).body;
  await review.decide(team.adam, team.moe, "keep");
  expect(verdict(await review.complete(team.owner, { expected: revision }))).toBe("409 EDITED_MEANWHILE");
  await review.complete(
    team.owner,
    {},
    beforeCommit(() => review.decide(team.adam, team.mia, "keep")),
  );
  expect((await review.reported()).mia.outcome).toBe("kept");

  const next = await openReview(team);
  await next.complete(
    team.owner,
    {},
    beforeCommit(() => team.remove(team.max)),
  );
  expect((await next.reported()).max.outcome).toBe("left");
});

test("two reviewers at once do not collide over two people, and cannot overwrite each other unseen", async () => {
  const team = await makePeople();
  const review = await openReview(team);
  const other = (person, decision) => beforeCommit(() => review.decide(team.alice, person, decision));
  expect(verdict(await review.decide(team.adam, team.mia, "keep", {}, other(team.max, "remove")))).toBe("200");
  expect(verdict(await review.decide(team.adam, team.moe, "keep", { expected: null }, other(team.moe, "remove")))).toBe(
    "409 EDITED_MEANWHILE",
  );
  const many = { userIds: [team.max.userId, team.alice.userId], decision: "keep", unlessDecided: true };
  expect((await review.send(team.adam, "POST", "/decisions", many)).body).toEqual({ changed: 1 });
  await review.decide(team.adam, team.mia, "keep");
  expect(await actionsOf(team, "review.decided")).toHaveLength(4);
  await review.decide(team.owner, team.mia, "remove");
  expect((await review.send(team.adam, "GET", "")).body.decided).toBe(4);
  expect((await review.send(team.adam, "GET", "/items?show=remove")).body.items.map(({ name }) => name)).toEqual([
    "max",
    "mia",
    "moe",
  ]);
  const aboutMia = await team.rest(team.mia, "GET", `/audit?targetId=${team.mia.userId}`);
  expect(aboutMia.text).not.toContain("review");
});

test("an admin cannot escape a decision by completing or deleting the review, nor pass their rights by deciding", async () => {
  const team = await makePeople({}, { switchedOn: ["billing"] });
  const review = await openReview(team);
  await review.decide(team.owner, team.adam, "remove");
  await review.decide(team.alice, team.mia, "change", { role: "billing" });
  expect(verdict(await review.complete(team.adam))).toBe("403 SELF_CHANGE");
  expect(verdict(await review.send(team.adam, "DELETE", ""))).toBe("403 SELF_CHANGE");
  await review.complete();
  expect(await review.reported()).toMatchObject({ adam: { outcome: "removed" }, mia: { cause: "ROLE_ABOVE_YOURS" } });
  expect(verdict(await review.send(team.alice, "DELETE", ""))).toBe("403 FORBIDDEN");
  expect(verdict(await review.send(team.owner, "DELETE", ""))).toBe("204");
  expect(await rows("select 1 from review_item where review_id = ?", review.id)).toEqual([]);
});

test("an admin cannot escape a decision by demoting whoever made it", async () => {
  const team = await makePeople();
  const review = await openReview(team);
  await review.decide(team.alice, team.adam, "remove");
  await team.changeRole(team.adam, team.alice, "member");
  expect(verdict(await review.complete(team.adam))).toBe("403 SELF_CHANGE");
  await review.complete();
  expect((await review.reported()).adam.cause).toBe("REVIEWER_LOST_RIGHTS");
});

test("a version guards the role and the note too, of one person and of several", async () => {
  const team = await makePeople();
  const review = await openReview(team);
  const { version } = (await review.decide(team.alice, team.mia, "change", { role: "viewer" })).body;
  const { max } = await review.items();
  await review.decide(team.alice, team.mia, "change", { role: "admin" });
  const stale = { role: "viewer", note: "Seen", expectedVersion: version };
  expect(verdict(await review.decide(team.adam, team.mia, "change", stale))).toBe("409 EDITED_MEANWHILE");

  const keepBoth = async (ofMia) => {
    const expectedVersions = { [team.mia.userId]: ofMia, [team.max.userId]: max.version };
    const body = { userIds: Object.keys(expectedVersions), decision: "keep", expectedVersions };
    return verdict(await review.send(team.adam, "POST", "/decisions", body));
  };
  expect(await keepBoth(version)).toBe("409 EDITED_MEANWHILE");
  expect(await review.items()).toMatchObject({ mia: { newRole: "admin" }, max: { decision: null } });
  expect(await keepBoth(version + 1)).toBe("200");
});

test("the report attests nothing about someone who has come back, or whose role no longer ends", async () => {
  const team = await makePeople();
  const lend = (person, more) =>
    team.call(team.owner, "organization.updateRole", { memberId: person.memberId, role: "admin", ...more });
  for (const person of [team.max, team.moe]) await lend(person, { until: inDays(3) });
  const review = await openReview(team);
  await review.decide(team.adam, team.mia, "remove");
  for (const person of [team.max, team.moe]) await review.decide(team.adam, person, "keep");
  await team.call(team.mia, "organization.leave");
  await accept(team.mia, await invite(team, team.owner, team.mia));
  await lend(team.max);
  await review.complete();
  expect(await review.reported()).toMatchObject({
    mia: { outcome: "not-applied", cause: "ROLE_CHANGED" },
    max: { outcome: "not-applied", cause: "ROLE_CHANGED" },
    moe: { outcome: "kept" },
  });
});

test("a review that is made to repeat counts from its start", async () => {
  const team = await makePeople();
  const review = await openReview(team);
  await rows("update review set started_at = ? where id = ?", Date.parse("2098-11-30T12:00:00Z"), review.id);
  await review.send(team.owner, "PATCH", "", { repeat: true });
  expect((await review.send(team.owner, "GET", "")).body.nextAt).toBe("2099-02-28T12:00:00.000Z");
});

test("an API key completes one within the limit of a statement's parameters", async () => {
  const team = await makePeople();
  const review = await openReview(team);
  await review.decide(team.owner, team.mia, "remove");
  expect(verdict(await review.complete(await keyOf(team, team.adam)))).toBe("200");
});

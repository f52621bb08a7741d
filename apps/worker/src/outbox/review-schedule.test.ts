import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { mailTo, settled } from "../testing/mail.ts";
import { openReview } from "../testing/reviews.ts";
import { makeTeam, rows } from "../testing/team.ts";
import { remindReviewers, repeatReviews } from "./review-schedule.ts";

const day = 24 * 60 * 60 * 1000;
const people = { owner: "owner", adam: "admin", alice: "admin", mia: "member" };
const reviewsOf = async (team) => (await team.rest(team.owner, "GET", "/reviews")).body.items;
const asReviewer = async (person) => (await mailTo(person)).filter(({ text }) => text.includes("you are a reviewer"));

test("reviewers are mailed at the start, and once three days before the date", async () => {
  const team = await makeTeam(people);
  const review = await openReview(team, { reviewerIds: [team.adam.userId] });
  const [{ lead }] = await rows("select due_at - remind_at lead from review where id = ?", review.id);
  expect(lead).toBe(3 * day);
  await review.decide(team.owner, team.mia, "remove");
  await rows("update review set remind_at = 1 where id = ?", review.id);
  await Promise.all([remindReviewers(env), remindReviewers(env)]);
  await settled(team);
  const mails = await asReviewer(team.adam);
  expect(mails.map(({ subject }) => /nearly due/.test(subject)).sort()).toEqual([false, true]);
  expect(mails[0].text).toContain(`/activity/reviews/${review.id}`);
  expect([await asReviewer(team.alice), await mailTo(team.mia)]).toEqual([[], []]);
});

test("a quarterly review starts again once, with the reviewers who remain, until it is stopped", async () => {
  const team = await makeTeam(people);
  const first = await openReview(team, { repeat: "quarterly", reviewerIds: [team.adam.userId, team.alice.userId] });
  expect((Date.parse(first.nextAt) - Date.now()) / day).toSatisfy((days) => days > 88 && days < 93);
  await team.remove(team.alice);
  await rows("update review set next_at = 1 where id = ?", first.id);
  await Promise.all([repeatReviews(env), repeatReviews(env)]);
  const [second, ...earlier] = await reviewsOf(team);
  expect(second).toMatchObject({
    name: "Q4",
    repeat: "quarterly",
    total: 3,
    startedBy: null,
    reviewers: [{ name: "adam" }],
  });
  expect(earlier).toMatchObject([{ id: first.id, nextAt: null }]);
  await team.rest(team.adam, "PATCH", `/reviews/${second.id}`, { repeat: "once" });
  expect((await reviewsOf(team))[0].nextAt).toBeNull();
});

test("one that cannot start again says so in the trail, and waits a quarter", async () => {
  const team = await makeTeam(people);
  const { id } = await openReview(team, { repeat: true, roles: ["member"] });
  await team.remove(team.mia);
  await rows("update review set next_at = 1 where id = ?", id);
  await repeatReviews(env);
  expect((await team.entries()).at(-1)).toMatchObject({
    action: "review.skipped",
    after: { code: "NOBODY_TO_REVIEW" },
  });
  expect(Date.parse((await reviewsOf(team))[0].nextAt)).toBeGreaterThan(Date.now() + 80 * day);
});

import { inMinutes } from "../../testing/clock.ts";

const terms = () => ({ name: "Quarterly", dueAt: inMinutes(60 * 24 * 30) });
const open = async (team) => ({ reviewId: (await team.call(team.owner, "reviews.start", terms())).body.id });

async function completed(team) {
  const which = await open(team);
  await team.call(team.owner, "reviews.complete", which);
  return which;
}

export const cases = {
  "reviews.list": {},
  "reviews.start": { input: terms, entry: "review.started" },
  "reviews.get": { input: open },
  "reviews.update": {
    input: async (team) => ({ ...(await open(team)), repeat: "quarterly" }),
    entry: "review.updated",
  },
  "reviews.delete": { input: open, entry: "review.deleted" },
  "reviews.listItems": { input: open },
  "reviews.decide": {
    input: async (team) => ({ ...(await open(team)), userId: team.member.userId, decision: "keep" }),
    entry: "review.decided",
  },
  "reviews.decideMany": {
    input: async (team) => ({ ...(await open(team)), userIds: [team.member.userId], decision: "remove" }),
    entry: "review.decided",
  },
  "reviews.preview": { input: open },
  "reviews.complete": { input: open, entry: "review.completed" },
  "reviews.report": { input: completed, restOnly: true },
};

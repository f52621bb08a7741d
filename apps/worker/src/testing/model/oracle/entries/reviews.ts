import { isOwner, mayAdminister } from "../rights.ts";

const isOpen = ({ reviews }, { after }) => reviews[after.reviewId]?.completed === false;

/** Nothing is done to a member that was not decided about them. */
function wasDecided({ verdicts }, reviewId, { action, target_id, after }) {
  const { decision, newRole } = verdicts[`${reviewId} ${target_id}`] ?? {};
  if (action === "team.member.removed") return decision === "remove";
  return action !== "team.role.changed" || newRole === after.role;
}

export const reviewEntries = {
  "review.started": {
    table: "reviews",
    keyOf: ({ after }) => after.reviewId,
    fieldsOf: () => ({ completed: false }),
    isAllowed: ({ previous, actor, entry }) =>
      mayAdminister(actor) && entry.after.members === Object.keys(previous.members).length,
  },
  "review.decided": {
    table: "verdicts",
    keyOf: ({ after }) => `${after.reviewId} ${after.member.userId}`,
    fieldsOf: ({ reviewId, decision, newRole }) => ({ reviewId, decision, newRole }),
    isAllowed: ({ previous, actor, entry }) =>
      mayAdminister(actor) &&
      isOpen(previous, entry) &&
      (entry.actor_id !== entry.after.member.userId ||
        (isOwner(actor) && Object.values(previous.members).filter(isOwner).length === 1)),
  },
  "review.completed": {
    alsoApply(state, { after }) {
      state.reviews[after.reviewId].completed = true;
    },
    isAllowed: ({ previous, actor, entry, write }) =>
      mayAdminister(actor) &&
      isOpen(previous, entry) &&
      write.every((each) => wasDecided(previous, entry.after.reviewId, each)),
  },
};

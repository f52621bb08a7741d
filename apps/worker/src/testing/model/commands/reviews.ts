import { inDays } from "../../reviews.ts";
import { isOwner } from "../oracle/rights.ts";
import { listOf } from "../scene.ts";

const enoughDecisions = 2;

const openOnes = ({ reviews }) => listOf(reviews).filter(({ completed }) => !completed);
const decisionsIn = ({ verdicts }, id) => listOf(verdicts).filter(({ reviewId }) => reviewId === id);

// A decision is void once the member's role changes, which here is soon. So an open review is hurried along.
export const reviewCommands = [
  {
    name: "start a review",
    weight: 2,
    action: "review.started",
    plan({ call, state }) {
      if (openOnes(state).length > 0) return;
      return {
        send: () => call("reviews.start", { name: "Review", dueAt: inDays(30) }),
        wish: ({ reviews }, { body }) => Boolean(reviews[body.id]),
      };
    },
  },
  {
    name: "decide in a review",
    weight: 40,
    action: "review.decided",
    plan({ call, state, random, someone, unchangedSinceReview, owner, actor, role }) {
      const [{ id: reviewId } = {}] = openOnes(state);
      if (!reviewId || decisionsIn(state, reviewId).length >= enoughDecisions * 2) return;
      const { userId } = someone((person) => unchangedSinceReview.includes(person.userId) && !isOwner(person));
      const decision = random.pick(["keep", "change", "change", "change", "change", "remove"]);
      return { send: () => call("reviews.decide", { reviewId, userId, decision, role }, random.pick([owner, actor])) };
    },
  },
  {
    name: "complete a review",
    weight: 30,
    action: "review.completed",
    needs: ["start a review", "decide in a review"],
    losesMembers: true,
    shows: (_, { write }) => write.length > 1,
    plan({ call, state, random, owner, actor }) {
      const [{ id: reviewId } = {}] = openOnes(state);
      if (decisionsIn(state, reviewId).length < enoughDecisions) return;
      return {
        send: () => call("reviews.complete", { reviewId }, random.pick([owner, actor])),
        wish: ({ reviews }) => reviews[reviewId].completed,
      };
    },
  },
];

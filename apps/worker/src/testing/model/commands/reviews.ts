import { inDays } from "../../reviews.ts";
import { listOf } from "../scene.ts";

const openOnes = ({ reviews }) => listOf(reviews).filter(({ completed }) => !completed);
const decisionsIn = ({ verdicts }, id) => listOf(verdicts).filter(({ reviewId }) => reviewId === id);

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
    weight: 4,
    action: "review.decided",
    plan({ call, state, random, target: { userId }, role }) {
      const [{ id: reviewId } = {}] = openOnes(state);
      const decision = random.pick(["keep", "change", "change", "change", "change", "remove"]);
      return reviewId && { send: () => call("reviews.decide", { reviewId, userId, decision, role }) };
    },
  },
  {
    name: "complete a review",
    weight: 2,
    action: "review.completed",
    losesMembers: true,
    shows: (_, { write }) => write.length > 1,
    plan({ call, state, random, owner, actor }) {
      const [{ id: reviewId } = {}] = openOnes(state);
      if (decisionsIn(state, reviewId).length < 2) return;
      return {
        send: () => call("reviews.complete", { reviewId }, random.pick([owner, actor])),
        wish: ({ reviews }) => reviews[reviewId].completed,
      };
    },
  },
];

import { place, setTerms } from "../../product.ts";
import { isLive, seatsInUse } from "../oracle/rights.ts";

function seating(name, weight, choose) {
  return {
    name,
    weight,
    action: "organization.updated",
    plan(scene) {
      const seats = choose(scene);
      if (seats === undefined) return;
      return {
        send: () => setTerms(scene.team, { seats }, scene.options),
        wish: ({ settings }) => settings.organization.seats === seats,
      };
    },
  };
}

const isFull = (state) =>
  state.settings.organization.seats !== null && seatsInUse(state, Date.now()) >= state.settings.organization.seats;

export const productCommands = [
  // One seat left is where a race would show.
  seating("leave one seat", 4, ({ state }) => seatsInUse(state, Date.now()) + 1),
  seating("lower the seats below those in use", 1, ({ state }) => Math.max(1, seatsInUse(state, Date.now()) - 1)),
  seating("lift the seat limit", 2, ({ state }) => (state.settings.organization.seats === null ? undefined : null)),
  {
    name: "add a member as the product",
    weight: 3,
    action: "team.member.added",
    plan({ team, everyone, random, options }) {
      const person = random.pick(everyone.filter(({ role }) => !role));
      if (!person) return;
      return {
        send: () => place(team, person, "member", options),
        wish: ({ members }) => [members[person.userId]?.role, members[person.userId]?.own].includes("member"),
      };
    },
  },
  {
    name: "invite a stranger",
    weight: 5,
    action: "invitation.created",
    plan({ call, team, state }) {
      if (Object.values(state.invitations).filter((each) => isLive(each, Date.now())).length > 8) return;
      const email = `${crypto.randomUUID()}@${team.slug}.example.com`;
      return {
        send: () => call("invitations.create", { emails: [email], role: "member" }),
        mayRefuse: (moment, code) => code !== "SEAT_LIMIT" || isFull(moment),
      };
    },
  },
];

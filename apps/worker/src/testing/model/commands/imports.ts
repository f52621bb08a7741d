import { invitationTo } from "../oracle/rights.ts";
import { isHeldUpByRequest } from "./role-outcomes.ts";

/** An import acknowledges line by line, and for someone who is no member it sees to an invitation. */
function lineHolds(state, { action, code }, person, role) {
  const isMember = state.members[person.userId]?.role === role;
  const isInvited = invitationTo(state, person.email)?.role === role;
  if (action === "change") return isMember;
  if (action === "invite") return isInvited;
  if (action === "unchanged") return isMember || isInvited;
  return code !== "REQUEST_PENDING" || isHeldUpByRequest(state, person, role);
}

export const importCommands = [
  {
    name: "import roles",
    weight: 3,
    action: "team.role.changed",
    deniesInPart: true,
    plan({ rest, target, other, role }) {
      const people = [target, other];
      const file = ["Email,Role", ...people.map(({ email }) => `${email},${role}`)].join("\n");
      return {
        send: () => rest("POST", "/imports", file),
        wish: (state, { body }) => people.every((person, line) => lineHolds(state, body.rows[line], person, role)),
      };
    },
  },
  {
    name: "import an address without a role",
    weight: 2,
    action: "invitation.created",
    deniesInPart: true,
    plan({ rest, state, everyone, random }) {
      const { email } =
        random.pick([...Object.values(state.invitations), ...everyone.filter(({ role }) => !role)]) ?? {};
      if (!email) return;
      return {
        send: () => rest("POST", "/imports", `Email\n${email}`),
        // A live invitation is left as it is, and an expired one lends the new one nothing.
        wish: (after, { body }) => body.rows[0].action !== "invite" || invitationTo(after, email)?.role === "member",
      };
    },
  },
];

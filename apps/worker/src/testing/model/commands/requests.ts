import { inMinutes } from "../../clock.ts";
import { isAdministrator } from "../oracle/rights.ts";
import { listOf } from "../scene.ts";
import { givingRole } from "./role-outcomes.ts";

const isLastingAdmin = ({ role, until, suspended }) => role === "admin" && !until && !suspended;
const isBelowAdmin = (person) => person.role && !isAdministrator(person);
const needsApproval = ({ state }) => state.settings.organization.requireApproval;

const ask = ({ call }, asker, role) => ({
  send: () => call("requests.create", { role, reason: "For my work" }, asker),
  wish: (state, { body }) => state.requests[body.id]?.role === role,
});

function approve({ call }, request, approver) {
  if (!request) return;
  return {
    send: () => call("requests.approve", { requestId: request.id }, approver),
    wish: (state, { body, previous }) =>
      body.status === "endorsed"
        ? Boolean(state.requests[request.id]?.sponsorId)
        : !state.requests[request.id] && state.members[request.userId]?.role === previous.requests[request.id]?.role,
  };
}

const close = ({ call }, procedure, request, caller) => ({
  send: () => call(procedure, { requestId: request.id }, caller),
  wish: (state) => !state.requests[request.id],
});

export const requestCommands = [
  {
    name: "ask for a role",
    weight: 3,
    action: "request.created",
    // Someone on a temporary role asks to keep it.
    plan: (scene) => ask(scene, scene.other, scene.other.until ? scene.other.role : scene.role),
  },
  {
    name: "ask for Admin while it needs approval",
    weight: 4,
    action: "request.created",
    plan: (scene) => needsApproval(scene) && ask(scene, scene.someone(isBelowAdmin), "admin"),
  },
  {
    name: "propose an admin",
    weight: 5,
    action: "request.created",
    plan(scene) {
      if (!needsApproval(scene)) return;
      const { call, someone, random } = scene;
      const target = someone(isBelowAdmin);
      const until = random.chance(0.3) ? inMinutes(120) : undefined;
      const input = { memberId: target.memberId, role: "admin", until };
      return {
        send: () => call("organization.updateRole", input, someone(isLastingAdmin)),
        ...givingRole([target], "admin", until),
      };
    },
  },
  {
    name: "approve a request",
    weight: 4,
    action: "request.approved",
    plan: (scene) => approve(scene, scene.random.pick(listOf(scene.state.requests))),
  },
  {
    name: "endorse a request",
    weight: 8,
    action: "request.endorsed",
    needs: ["switch approval on", "ask for Admin while it needs approval"],
    plan(scene) {
      if (!needsApproval(scene)) return;
      const wishes = listOf(scene.state.requests).filter(({ role, sponsorId }) => role === "admin" && !sponsorId);
      return approve(scene, scene.random.pick(wishes), scene.someone(isLastingAdmin));
    },
  },
  {
    name: "decline a request",
    weight: 2,
    action: "request.declined",
    plan(scene) {
      const request = scene.random.pick(listOf(scene.state.requests));
      return request && close(scene, "requests.decline", request);
    },
  },
  {
    name: "withdraw a request",
    weight: 1,
    action: "request.cancelled",
    needs: ["ask for a role"],
    plan(scene) {
      const request = scene.random.pick(listOf(scene.state.requests));
      if (!request) return;
      const party = scene.someone(({ userId }) => userId === request.userId || userId === request.sponsorId);
      return close(scene, "requests.withdraw", request, party);
    },
  },
];

import { inMinutes } from "../../clock.ts";
import { givingRole } from "./role-outcomes.ts";

const action = "team.role.changed";
const hour = 60 * 60_000;
const later = (time, milliseconds) => new Date(new Date(time).getTime() + milliseconds).toISOString();

/** Short enough to end while other commands are on their way. One that ends before it arrives is just refused. */
const soon = (random) => later(Date.now(), 100 + random.next() * 600);

const giveUntil = ({ call }, target, role, until) => ({
  send: () => call("organization.updateRole", { memberId: target.memberId, role, until }),
  ...givingRole([target], role, until),
});

function moveEnd(scene, newEnd) {
  const target = scene.random.pick(scene.everyone.filter(({ until }) => until));
  return target && giveUntil(scene, target, target.role, newEnd(target.until));
}

export const temporaryRoleCommands = [
  {
    name: "give a temporary role",
    weight: 4,
    action,
    shows: ({ after }) => after.until,
    plan: (scene) => giveUntil(scene, scene.other, scene.role, inMinutes(120)),
  },
  {
    name: "give a role that lapses during the run",
    weight: 6,
    action,
    shows: ({ after, target_id }, { entries }) =>
      entries.some(
        (entry) => entry.via === "system" && entry.target_id === target_id && entry.before.until === after.until,
      ) && after.until,
    plan: (scene) => giveUntil(scene, scene.other, scene.role, soon(scene.random)),
  },
  {
    name: "extend a term",
    weight: 2,
    action,
    shows: ({ before, after }) => before.role === after.role && after.until > before.until,
    plan: (scene) => moveEnd(scene, (until) => later(until, hour)),
  },
  {
    name: "shorten a term",
    weight: 2,
    action,
    shows: ({ before, after }) => before.role === after.role && after.until < before.until,
    plan: (scene) => moveEnd(scene, (until) => (scene.random.chance(0.5) ? soon(scene.random) : later(until, -60_000))),
  },
];

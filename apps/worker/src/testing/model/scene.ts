import { rpc, send } from "../requests.ts";
import { isAdministrator, isOwner, isTemporaryAdmin } from "./oracle/rights.ts";

/** Lists a table of the state, each row with its key as `id`. */
export const listOf = (table) => Object.entries(table).map(([id, row]) => ({ id, ...row }));

/**
 * What a command is made from: the organization as just read, and a random actor, target and role.
 * All of it may be out of date by the time that the request arrives, which is the point.
 */
export function setScene({
  team,
  people,
  stored: { state, memberIds, lastRoleChangeSeq, unchangedSinceReview },
  random,
  options,
}) {
  const everyone = people.map((person) => ({
    ...person,
    ...state.members[person.userId],
    memberId: memberIds[person.userId] ?? person.memberId ?? "never-joined",
  }));
  const someone = (suits) => random.prefer(everyone, suits);
  // Only REST takes a key or a JWT.
  const perhapsByToken = (person) => (random.chance(0.5) ? random.pick(person.tokens) : person);
  const someRole = () => random.prefer(listOf(state.roles), ({ id, active }) => active && id !== "owner").id;

  const actor = someone((person) => isAdministrator(person) && !person.suspended);
  // Left to chance, a temporary admin would seldom pick another.
  const favoursTheirKind = isTemporaryAdmin(actor) && random.chance(0.5);
  const isAnotherMember = ({ userId, role }) => role && userId !== actor.userId;
  return {
    team,
    people,
    state,
    random,
    options,
    lastRoleChangeSeq,
    unchangedSinceReview,
    everyone,
    someone,
    actor,
    owner: someone(isOwner),
    target: someone(favoursTheirKind ? isTemporaryAdmin : isAnotherMember),
    other: someone((person) => isAnotherMember(person) && !isOwner(person)),
    role: random.pick(["admin", "admin", "member", someRole(), someRole()]),
    call: (procedure, input, caller = actor) => team.call(caller, procedure, input, options),
    rest: (method, path, body, caller = actor) => team.rest(perhapsByToken(caller), method, path, body, options),
    scim: (method, path, body) => team.scim(method, path, body, options),
    /** For a procedure that takes no `organizationId`. */
    rpc: (procedure, input, caller = actor) => rpc(procedure, input, { as: caller, ...options }),
    betterAuth: (route, body, caller = actor) => send(`/api/auth/${route}`, { as: caller, body, ...options }),
  };
}

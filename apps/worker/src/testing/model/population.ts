import { jwtOf, keyOf } from "../integrations.ts";
import { makeTeam, rows } from "../team.ts";

/** A transfer needs a recipient with two-factor on. */
export const personWith = (role) => ({ role, twoFactor: true });

/** Adds the person's other ways of signing in. */
export async function withTokens(team, person, { hasKey }) {
  return { ...person, tokens: [await jwtOf(person), ...(hasKey ? [await keyOf(team, person)] : [])] };
}

/** Gives the place of a deleted account to a new one, so that a run never runs out of people. */
export async function replaceIfDeleted(team, people, person) {
  if ((await rows("select 1 from user where id = ?", person.userId)).length === 0)
    await replaceWithNewcomer(team, people, person);
}

export async function replaceWithNewcomer(team, people, person, email) {
  const { outsider } = await makeTeam({ owner: "owner", outsider: { ...personWith(null), email } });
  const newcomer = await withTokens(team, outsider, { hasKey: false });
  // Another lane may have got there first.
  const place = people.findIndex(({ userId }) => userId === person.userId);
  if (place >= 0) people[place] = newcomer;
  return newcomer;
}

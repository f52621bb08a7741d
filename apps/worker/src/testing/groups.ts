/** Makes a group as the first person, with these members, and returns its id. */
export async function addGroup(team, role = null, ...people) {
  const created = await team.call(team.owner, "groups.create", { name: `Group ${crypto.randomUUID()}`, role });
  const groupId = created.body.id;
  const added =
    people.length > 0 &&
    (await team.call(team.owner, "groups.addMembers", { groupId, userIds: people.map(({ userId }) => userId) }));
  const failed = [created, added].find(({ status }) => status >= 400);
  if (failed) throw new Error(failed.text);
  return groupId;
}

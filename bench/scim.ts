// A provider's first sync, one request at a time, and what follows it.

import { type Bench, inFreshServer, type Team } from "./harness.ts";
import { medianOf, metered, meteredAnswer, typical, type Usage } from "./metering.ts";

const [users, groups, domain] = [10_000, 100, "corp.example"];

type Provider = (method: string, path: string, body?: object) => ReturnType<typeof meteredAnswer>;

async function connectProvider(bench: Bench, team: Team): Promise<Provider> {
  const added = (await (await bench.rest(team, "POST", "/domains", { domain })).json()) as {
    id: string;
    record: object;
  };
  await fetch(`${bench.origin}/api/dev/dns`, { method: "POST", body: JSON.stringify(added.record) });
  await bench.rest(team, "POST", `/domains/${added.id}/verify`, {});
  const { token } = (await (await bench.rest(team, "POST", "/scim-tokens", { name: "Bench" })).json()) as {
    token: string;
  };
  return (method, path, body) =>
    meteredAnswer(bench, method, `/api/scim/v2${path}`, { authorization: `Bearer ${token}` }, body);
}

function userNumber(number: number): { userName: string; [attribute: string]: unknown } {
  const userName = `user${number}@${domain}`;
  return {
    userName,
    externalId: `e${number}`,
    name: { givenName: "User", familyName: String(number) },
    emails: [{ type: "work", value: userName, primary: true }],
    "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User": { department: `Department ${number % 20}` },
  };
}

const idOf = ({ text }: { text: string }): string => JSON.parse(text).id;
const groupOf = (displayName: string, ids: string[]): object => ({
  displayName,
  members: ids.map((value) => ({ value })),
});

async function measure(bench: Bench): Promise<void> {
  const team = await bench.makeTeam(0);
  await bench.rest(team, "PATCH", "/roles/viewer", { active: true });
  const provider = await connectProvider(bench, team);
  const results: Record<string, Usage> = {};

  const ids: string[] = [];
  const [lookups, creations]: [Usage[], Usage[]] = [[], []];
  for (let number = 1; number <= users; number++) {
    const user = userNumber(number);
    lookups.push((await provider("GET", `/Users?filter=userName eq "${user.userName}"`)).usage);
    const created = await provider("POST", "/Users", user);
    creations.push(created.usage);
    ids.push(idOf(created));
    if (number !== users / 10 && number !== users) continue;
    results[`Look up, at ${number}`] = medianOf(lookups.slice(-500));
    results[`Create, at ${number}`] = medianOf(creations.slice(-500));
  }

  const pushed = new Map<string, object>();
  const pushes: Usage[] = [];
  for (let number = 0; number < groups; number++) {
    const group = groupOf(
      `Group ${number}`,
      ids.filter((_, index) => index % groups === number),
    );
    const created = await provider("POST", "/Groups", group);
    pushes.push(created.usage);
    pushed.set(idOf(created), group);
  }
  results["Push a group of 100"] = medianOf(pushes);
  await bench.caughtUp(team);
  const mails = await bench.db
    .prepare("select count(*) n from delivery where address = ?")
    .bind(team.people[1].email)
    .first("n");

  const repeats: Usage[] = [];
  for (const [index, id] of ids.entries())
    repeats.push((await provider("PUT", `/Users/${id}`, userNumber(index + 1))).usage);
  for (const [id, group] of pushed) repeats.push((await provider("PUT", `/Groups/${id}`, group)).usage);
  results["The same again"] = medianOf(repeats);

  const [newcomer = "", ...others] = ids;
  for (const size of [10, users - 1]) {
    const created = await provider("POST", "/Groups", groupOf(`Of ${size}`, others.slice(0, size)));
    const path = `/groups/${idOf(created)}`;
    results[`Push a group of ${size}`] = created.usage;
    results[`Give a role to ${size}`] = await metered(
      bench,
      "PATCH",
      `/api/v1/organizations/${team.organization.id}${path}`,
      { cookie: team.people[0].cookie },
      { role: size > 10 ? "viewer" : "admin" },
    );
    await bench.caughtUp(team);
    const patch = (op: string): ReturnType<Provider> =>
      provider("PATCH", path, { Operations: [{ op, path: "members", value: [{ value: newcomer }] }] });
    results[`Add one to a group of ${size}`] = await typical(async () => {
      const { usage } = await patch("add");
      await patch("remove");
      await bench.caughtUp(team);
      return usage;
    });
  }

  console.log(`\nSCIM: ${users} users and ${groups} groups`);
  console.table(results);
  const written = repeats.reduce((sum, usage) => sum + usage["rows written"], 0);
  console.log(`The second sync wrote ${written} rows. For the first, an admin is owed or was sent ${mails} mails.`);
}

export function scimSync(): Promise<void> {
  return inFreshServer(measure);
}

import { type Bench, inFreshServer } from "./harness.ts";
import { medianOf, metered, meteredAnswer, type Usage } from "./metering.ts";

const runs = 3;

/** A tenth of the members are removed, a tenth demoted, and the rest kept. */
async function reviewOnce(bench: Bench, size: number): Promise<Record<string, Usage>> {
  const team = await bench.makeTeam(size - 3);
  await bench.rest(team, "PATCH", "/roles/viewer", { active: true });
  await bench.caughtUp(team);
  const owner = { cookie: team.people[0].cookie };
  const reviews = `/api/v1/organizations/${team.organization.id}/reviews`;
  const started = await meteredAnswer(bench, "POST", reviews, owner, {
    name: "Review",
    dueAt: new Date(Date.now() + 86_400_000),
  });
  const path = `${reviews}/${JSON.parse(started.text).id}`;

  const userIds: string[] = [];
  let cursor = "";
  do {
    const page = JSON.parse(
      (await meteredAnswer(bench, "GET", `${path}/items?limit=200${cursor && `&cursor=${cursor}`}`, owner)).text,
    );
    userIds.push(
      ...page.items.flatMap(({ userId, role }: Record<string, string>) => (role === "member" ? userId : [])),
    );
    cursor = page.nextCursor ?? "";
  } while (cursor);
  for (let tenth = 0; tenth < 10; tenth++) {
    const some = userIds.filter((_id, index) => index % 10 === tenth);
    await metered(bench, "POST", `${path}/decisions`, owner, {
      userIds: some,
      decision: ["remove", "change"][tenth] ?? "keep",
      role: "viewer",
    });
  }
  await bench.caughtUp(team);
  return {
    Start: started.usage,
    "A page of items": await metered(bench, "GET", `${path}/items`, owner),
    "One decision": await metered(bench, "PUT", `${path}/items/${userIds[5]}`, owner, {
      decision: "keep",
      note: "Again",
    }),
    Complete: await metered(bench, "POST", `${path}/complete`, owner, {}),
  };
}

export async function accessReviews(): Promise<void> {
  const results: Record<string, Usage> = {};
  for (const size of [1000, 10_000]) {
    const samples: Record<string, Usage>[] = [];
    // A server each, since the mail that a completion owes would slow the next.
    for (let run = 0; run < runs; run++) samples.push(await inFreshServer((bench) => reviewOnce(bench, size)));
    for (const step of Object.keys(samples[0] ?? {}))
      results[`${step}, ${size} members`] = medianOf(samples.flatMap((sample) => sample[step] ?? []));
  }
  console.log(`\nAccess reviews, median of ${runs}`);
  console.table(results);
}

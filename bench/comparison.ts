import { type Ask, type Figures, inTurns, send, type Work } from "./contender.ts";
import { percentile, round, timed } from "./harness.ts";
import { startPlainPlugin } from "./plain-plugin.ts";
import { startRolecall } from "./rolecall.ts";

const callers = 16;
const ratio = (a = Number.NaN, b = Number.NaN): number => Math.round((a / b) * 100) / 100;

/** Promotes and demotes by turns, so that every request is a real change. */
function roleChanger(work: Work, caller: number): () => Ask {
  let turn = 0;
  return () => work.changeRole(caller, turn++ % 2 ? "member" : "admin");
}

function sideBySide([ours, plain]: (Figures | undefined)[]): object {
  const theirs = Object.entries(plain ?? {}).map(([name, value]) => [`plain ${name}`, value]);
  return { ...ours, ...Object.fromEntries(theirs), "times faster": ratio(plain?.p50, ours?.p50) };
}

/** Changes a second: until the last is answered, and until the last is also sealed and mailed. */
async function throughput(work: Work): Promise<{ answered: number; finished: number }> {
  const each = 20;
  const lane = async (caller: number): Promise<void> => {
    const next = roleChanger(work, caller);
    for (let done = 0; done < each; done++) await send(next());
  };
  const answering = await timed(() => Promise.all(Array.from({ length: callers }, (_, caller) => lane(caller))));
  // Also keeps one side's backlog out of the other's turn.
  const following = await timed(work.settled);
  return { answered: (callers * each * 1000) / answering, finished: (callers * each * 1000) / (answering + following) };
}

async function compareWrites(ours: Work, plain: Work): Promise<void> {
  // One trivial D1 call and no sign-in: the least that any check could take.
  const health = (): Ask => ({ url: new URL("/api/health", ours.check().url).href, cookie: "" });
  const [check, plainCheck, floor, againstFloor] = await inTurns([ours.check, plain.check, health, plain.check], 100);
  console.table({
    "Access check": sideBySide([check, plainCheck]),
    "Health check, beside the plain access check": sideBySide([floor, againstFloor]),
    "Role change": sideBySide(await inTurns([roleChanger(ours, 0), roleChanger(plain, 0)], 100)),
  });
  await ours.settled();
  const turns: Record<"answered" | "finished" | "plain", number>[] = [];
  for (let turn = 0; turn < 5; turn++)
    turns.push({ ...(await throughput(ours)), plain: (await throughput(plain)).answered });
  const median = (name: "answered" | "finished" | "plain"): number =>
    round(
      percentile(
        turns.map((turn) => turn[name]),
        0.5,
      ),
    );
  const beside = (rate: number): object => ({
    rate,
    plain: median("plain"),
    "times as many": ratio(rate, median("plain")),
  });
  console.log(`Role changes a second from ${callers} callers`);
  console.table({ Answered: beside(median("answered")), "Also sealed and mailed": beside(median("finished")) });
}

/** Visitors a second. Where a side needs two requests for one, they go out together. */
async function visitorRate(work: Work): Promise<number> {
  const each = 40;
  const lane = async (caller: number): Promise<void> => {
    for (let done = 0; done < each; done++) await Promise.all(work.identify(caller).map((ask) => send(ask)));
  };
  return (
    (callers * each * 1000) /
    (await timed(() => Promise.all(Array.from({ length: callers }, (_, caller) => lane(caller)))))
  );
}

async function compareIdentifying(ours: Work, plain: Work): Promise<void> {
  const me = (): Ask => ours.identify(0)[0] as Ask;
  const [own, health] = await inTurns([me, () => ({ url: new URL("/api/health", me().url).href, cookie: "" })], 200);
  console.table({ "~/me": { ...own, "of health": ratio(own?.p50, health?.p50) }, Health: health });
  const rates: [number[], number[]] = [[], []];
  for (let turn = 0; turn < 7; turn++) {
    rates[0].push(await visitorRate(ours));
    rates[1].push(await visitorRate(plain));
  }
  const [rate, plainRate] = rates.map((samples) => round(percentile(samples, 0.5)));
  console.table({
    [`Visitors a second from ${callers} callers`]: { rate, plain: plainRate, "times as many": ratio(rate, plainRate) },
  });
}

async function compareLists(small: Work, large: Work, plain: Work): Promise<void> {
  const { text } = await send(large.list({ search: "member 0990" }));
  const cursor: string = JSON.parse(text).nextCursor;
  const queries: Record<string, Record<string, string>> = {
    "First page": {},
    "A page near the end": { cursor },
    "Newest first": { sort: "-joined" },
    "By role and department": { role: "member", departmentId: "none", sort: "-name" },
    "Longest inactive first": { sort: "lastActive" },
    "Status inactive": { status: "inactive" },
    "Status suspended, newest first": { status: "suspended", sort: "-joined" },
    "Search, two words": { search: "0998 member" },
    "Search, no match": { search: "zzz" },
    "Search, all match": { search: "example.com" },
    "Search, last 100 match": { search: "member 0998" },
    "Search, no match, newest first": { search: "zzz", sort: "-joined" },
    "Search, no match, by role": { search: "zzz", role: "member" },
  };
  const askers = {
    ...Object.fromEntries(Object.entries(queries).map(([name, query]) => [name, () => large.list(query)])),
    "First page of 100 members": () => small.list(),
    "Plain plugin's first page": () => plain.list(),
  };
  const figures = await inTurns(Object.values(askers), 20);
  const relative = (each: Figures | undefined): object => ({
    ...each,
    "of first page": ratio(each?.p50, figures[0]?.p50),
  });
  console.table(Object.fromEntries(Object.keys(askers).map((name, index) => [name, relative(figures[index])])));
}

/** Runs `compare` at each delay, with both sides up. */
async function atEachDelay(title: string, compare: (...sides: [Maker, Maker]) => Promise<void>): Promise<void> {
  for (const delayMs of [0, 20]) {
    const [ours, plain] = [await startRolecall(delayMs, callers), await startPlainPlugin(delayMs, callers)];
    try {
      console.log(`\n${title}, with ${delayMs} ms added to each D1 call (times in ms)`);
      await compare(ours.organizationOf, plain.organizationOf);
    } finally {
      await Promise.all([ours.stop(), plain.stop()]);
    }
  }
}
type Maker = (size: number) => Promise<Work>;

export const writes = (): Promise<void> =>
  atEachDelay("Among 1,000 members", async (ours, plain) => compareWrites(await ours(1000), await plain(1000)));

export const identifying = (): Promise<void> =>
  atEachDelay("Who is this, among 1,000 members", async (ours, plain) =>
    compareIdentifying(await ours(1000), await plain(1000)),
  );

export const lists = (): Promise<void> =>
  atEachDelay("Among 100,000 members", async (ours, plain) =>
    compareLists(await ours(100), await ours(100_000), await plain(100_000)),
  );

import { percentile, round, timed } from "./harness.ts";

export interface Ask {
  url: string;
  cookie: string;
  /** Makes it a POST. */
  body?: object | undefined;
}

/** The same work, as each side is asked for it. Each caller is an admin with a member of their own to change. */
export interface Work {
  changeRole: (caller: number, role: string) => Ask;
  list: (query?: Record<string, string>) => Ask;
  check: () => Ask;
  /** What a product must ask to learn who is there, and whether they may act. */
  identify: (caller: number) => Ask[];

  /** Waits until all that follows from the changes so far is done. */
  settled: () => Promise<void>;
}

export interface Contender {
  organizationOf: (size: number) => Promise<Work>;
  stop: () => Promise<void>;
}

/** Any answer but 200 ends the benchmark. */
export async function send({ url, cookie, body }: Ask, more = {}): Promise<{ text: string; headers: Headers }> {
  const headers = { origin: new URL(url).origin, cookie, "content-type": "application/json", ...more };
  const response = await fetch(url, { method: body ? "POST" : "GET", headers, body: JSON.stringify(body) });
  const text = await response.text();
  if (response.status !== 200) throw new Error(`${url}: ${response.status} ${text}`);
  return { text, headers: response.headers };
}

export interface Figures {
  p50: number;
  p95: number;
  calls: number;
  rows: number;
}

const warmUp = 10;

/** Times the askers in turns, so that the machine's moods hit them alike. */
export async function inTurns(askers: (() => Ask)[], turns: number): Promise<Figures[]> {
  const runs = askers.map((next) => ({ next, samples: [] as number[] }));
  for (let turn = -warmUp; turn < turns; turn++) {
    for (const { next, samples } of runs) {
      const ms = await timed(() => send(next()));
      if (turn >= 0) samples.push(ms);
    }
  }
  const figures: Figures[] = [];
  for (const { next, samples } of runs) {
    // The first metered request also sets Better Auth up afresh.
    await send(next(), { "x-d1-usage": "1" });
    const { headers } = await send(next(), { "x-d1-usage": "1" });
    const [calls = 0, rows = 0] = headers.get("x-d1-usage")?.split(",").map(Number) ?? [];
    figures.push({ p50: round(percentile(samples, 0.5)), p95: round(percentile(samples, 0.95)), calls, rows });
  }
  return figures;
}

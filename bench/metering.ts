import { setTimeout } from "node:timers/promises";
import { type Bench, percentile, round } from "./harness.ts";

export interface Usage {
  ms: number;
  calls: number;
  rows: number;
  "rows written": number;
  "slowest call ms": number;
}

/** What one request costs in D1. It waits out the limit on writes, as a client would. */
export async function meteredAnswer(
  bench: Bench,
  method: string,
  path: string,
  credential: object = {},
  body?: object,
): Promise<{ usage: Usage; text: string }> {
  const started = performance.now();
  const response = await fetch(bench.origin + path, {
    method,
    headers: { origin: bench.origin, ...credential, "content-type": "application/json", "x-d1-usage": "1" },
    body: JSON.stringify(body),
  });
  const text = await response.text();
  if (response.status === 429) return setTimeout(1000).then(() => meteredAnswer(bench, method, path, credential, body));
  if (!response.ok) throw new Error(`${path}: ${response.status} ${text}`);
  const [calls = 0, rows = 0, slowest = 0, written = 0] =
    response.headers.get("x-d1-usage")?.split(",").map(Number) ?? [];
  return {
    text,
    usage: { ms: round(performance.now() - started), calls, rows, "rows written": written, "slowest call ms": slowest },
  };
}

export async function metered(...request: Parameters<typeof meteredAnswer>): Promise<Usage> {
  return (await meteredAnswer(...request)).usage;
}

/** The sample that took the median time. */
export function medianOf(samples: Usage[]): Usage {
  const median = percentile(
    samples.map(({ ms }) => ms),
    0.5,
  );
  return samples.find(({ ms }) => ms === median) as Usage;
}

/** The meter also counts what the launcher's own sweep reads meanwhile, which is nothing while it is idle. */
export async function typical(measure: () => Promise<Usage>): Promise<Usage> {
  const samples: Usage[] = [];
  for (let run = 0; run < 9; run++) samples.push(await measure());
  return medianOf(samples);
}

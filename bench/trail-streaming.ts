import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { round, startBench } from "./harness.ts";

/** Samples the Worker's JavaScript heap and array buffers, garbage included, through the inspector while `work` runs. */
async function sampleMemory(socket: WebSocket, work: () => Promise<unknown>): Promise<number[]> {
  const samples: number[] = [];
  async function sample(): Promise<void> {
    socket.send(JSON.stringify({ id: samples.length + 1, method: "Runtime.getHeapUsage" }));
    const [{ data }] = await once(socket, "message");
    const { usedSize, backingStorageSize } = JSON.parse(data).result;
    samples.push(usedSize + backingStorageSize);
  }
  await sample();
  let working = true;
  const done = work().finally(() => {
    working = false;
  });
  while (working) await Promise.all([sample(), setTimeout(10)]);
  await done;
  return samples;
}

const jobs = {
  verification: "/audit/verification",
  "JSON Lines export": "/audit/export?format=jsonl",
  "CSV export": "/audit/export?format=csv",
};

export async function trailStreaming(): Promise<void> {
  const results: object[] = [];
  for (const entries of [10_000, 100_000, 250_000]) {
    const bench = await startBench();
    try {
      const team = await bench.makeTeam(entries - 3);
      // Seals the trail, so that the figures are of reading it.
      const { intact } = (await (await bench.rest(team, "GET", jobs.verification)).json()) as { intact: boolean };
      if (!intact) throw new Error("The trail does not verify.");
      // One for all jobs: the inspector takes one client, and turns away a next one that comes too soon.
      const socket = new WebSocket(new URL("/core:user:rolecall", bench.inspector));
      await once(socket, "open");
      for (const [job, path] of Object.entries(jobs)) {
        let bytes = 0;
        const started = performance.now();
        const memory = await sampleMemory(socket, async () => {
          for await (const chunk of (await bench.rest(team, "GET", path)).body ?? []) bytes += chunk.length;
        });
        const seconds = round((performance.now() - started) / 1000);
        results.push({
          job,
          entries,
          seconds,
          "sent MB": round(bytes / 1e6),
          "peak heap MB": round(Math.max(...memory) / 1e6),
          samples: memory.length,
        });
      }
      socket.close();
    } finally {
      await bench.stop();
    }
  }
  console.log("\nReading the whole trail (a Worker may use 128 MB)");
  console.table(results);
}

// Run by `bulk.ts` in a process whose heap is capped, since workerd neither enforces a Worker's memory nor can be sampled mid-parse.

import { readFileSync } from "node:fs";

const reader = new URL("../apps/worker/src/domain/import/read-file.ts", import.meta.url);
const { readFile } = await import(reader.href);
const file = new File([readFileSync(process.argv[2] ?? "")], "people.xlsx");
const { heapUsed, arrayBuffers } = process.memoryUsage();
const { rows } = await readFile({ file });
console.log(
  JSON.stringify({ rows: rows.length, heapUsed, buffers: Math.max(arrayBuffers, process.memoryUsage().arrayBuffers) }),
);

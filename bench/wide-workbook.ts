// Run by `bulk.ts` in a process whose heap is capped, since workerd neither enforces a Worker's memory nor can be sampled mid-parse.

import { readFileSync } from "node:fs";

const reader = new URL("../apps/worker/src/domain/import/read-file.ts", import.meta.url);
const { readFile } = await import(reader.href);
const file = new File([readFileSync(process.argv[2] ?? "")], "people.xlsx");
const { heapUsed, arrayBuffers } = process.memoryUsage();
const { lines } = await readFile({ file }, { roleOf: () => undefined, isDepartment: () => false });
console.log(
  JSON.stringify({ rows: lines.length, heapUsed, buffers: Math.max(arrayBuffers, process.memoryUsage().arrayBuffers) }),
);

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { type Bench, percentile, round, startBench, type Team, timed } from "./harness.ts";

const runs = 7;

async function median(work: (run: number) => Promise<unknown>): Promise<number> {
  const samples: number[] = [];
  for (let run = 0; run < runs; run++) samples.push(await timed(() => work(run)));
  return round(percentile(samples, 0.5));
}

async function everyone(bench: Bench, team: Team): Promise<{ id: string; email: string; role: string }[]> {
  const members = [];
  let cursor = "";
  do {
    const response = await bench.rest(team, "GET", `/members?limit=200${cursor && `&cursor=${cursor}`}`);
    const page = (await response.json()) as {
      items: { id: string; email: string; role: string }[];
      nextCursor: string | null;
    };
    members.push(...page.items);
    cursor = page.nextCursor ?? "";
  } while (cursor);
  return members.filter(({ role }) => role !== "owner");
}

async function previews(bench: Bench): Promise<Record<string, number>> {
  const team = await bench.makeTeam(5000);
  const known = await everyone(bench, team);
  const line = (index: number): string =>
    `${index % 2 ? known[index >> 1]?.email : `new${index}@example.com`},Person ${index},Admin,Team ${index % 20}\n`;
  const list = (rows: number): Blob =>
    new Blob(["Email,Name,Role,Department\n", ...Array.from({ length: rows }, (_, index) => line(index))]);
  const preview = (file: Blob, status = 200): Promise<number> =>
    median(async () => (await bench.rest(team, "POST", "/imports?dryRun=true", file, status)).text());
  return {
    "Preview 1,000 rows": await preview(list(1000)),
    "Preview 10,000 rows": await preview(list(10_000)),
    "Refuse 300,000 rows": await preview(new Blob(["Email\n", "a@example.com\n".repeat(300_000)]), 400),
    "Refuse an xlsx that unpacks to 500 MB": await preview(
      new Blob([zipSync({ "xl/worksheets/sheet1.xml": strToU8(" ".repeat(500e6)) })]),
      400,
    ),
  };
}

/** Each run has an organization of its own. The mail that earlier runs owe is being sent meanwhile. */
async function roleChanges(bench: Bench): Promise<number> {
  const jobs: { team: Team; memberIds: string[] }[] = [];
  for (let run = 0; run < runs; run++) {
    const team = await bench.makeTeam(1200);
    const members = (await everyone(bench, team)).filter(({ role }) => role !== "admin");
    jobs.push({ team, memberIds: members.slice(0, 1000).map(({ id }) => id) });
  }
  return median(async (run) => {
    const { team, memberIds } = jobs[run] as (typeof jobs)[number];
    const response = await bench.rest(team, "POST", "/role-changes", { memberIds, role: "admin" });
    const { changed } = (await response.json()) as { changed: number };
    if (changed !== 1000) throw new Error(`${changed} members were changed, not 1,000.`);
  });
}

/** 10,000 rows of 80 columns, which unpack to nearly the 30 MB that are allowed. */
function wideWorkbook(): Uint8Array {
  const strings = ["Email", ...Array.from({ length: 30_000 }, (_, index) => `person${index}@example.com`)];
  const column = (index: number): string =>
    (index >= 26 ? String.fromCharCode(64 + index / 26) : "") + String.fromCharCode(65 + (index % 26));
  const cell = (line: number, index: number): string =>
    `<c r="${column(index)}${line + 1}"${index < 3 && (line || !index) ? ' t="s"' : ""}><v>${index < 3 ? line + index * 10_000 : (line * index) % 999}</v></c>`;
  const rows = Array.from(
    { length: 10_001 },
    (_, line) => `<row r="${line + 1}">${Array.from({ length: 80 }, (_, index) => cell(line, index)).join("")}</row>`,
  );
  const files = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="People" r:id="one"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="one" Type="/worksheet" Target="sheet.xml"/></Relationships>',
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/sheet.xml": `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

/** The smallest heap in which a Node process reads it, the reader's own code included. */
function workbookMemory(): void {
  const folder = mkdtempSync(join(tmpdir(), "rolecall-bench-"));
  writeFileSync(join(folder, "wide.xlsx"), wideWorkbook());
  const script = [join(import.meta.dirname, "wide-workbook.ts"), join(folder, "wide.xlsx")];
  for (const heapMb of [24, 32, 40, 48, 64, 128]) {
    const started = performance.now();
    const { status, stdout } = spawnSync(
      process.execPath,
      [`--max-old-space-size=${heapMb}`, "--max-semi-space-size=1", ...script],
      { encoding: "utf8" },
    );
    if (status !== 0) continue;
    const { rows, heapUsed, buffers } = JSON.parse(stdout);
    const figures = {
      rows,
      "heap limit MB": heapMb,
      "heap before MB": round(heapUsed / 1e6),
      "buffers MB": round(buffers / 1e6),
    };
    console.table({ "An xlsx of 80 columns": { ...figures, seconds: round((performance.now() - started) / 1000) } });
    break;
  }
  rmSync(folder, { recursive: true });
}

export async function bulkWork(): Promise<void> {
  workbookMemory();
  const bench = await startBench();
  try {
    console.log(`\nBulk work, median of ${runs} in ms`);
    console.table({ ...(await previews(bench)), "Change 1,000 roles": await roleChanges(bench) });
  } finally {
    await bench.stop();
  }
}

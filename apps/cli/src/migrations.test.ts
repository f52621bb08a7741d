import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { expect, onTestFinished, test } from "vitest";
import { unstable_splitSqlQuery } from "wrangler";
import { migrationNames } from "./migrate.ts";
import { paths } from "./paths.ts";

const migrations = migrationNames().map((name) => ({ name, sql: readFileSync(join(paths.migrations, name), "utf8") }));

const hazards = {
  "drops data": /\bDROP\s+(TABLE|COLUMN)\b|^ALTER TABLE \S+ DROP\b|^(DELETE FROM|REPLACE INTO|INSERT OR REPLACE)\b/i,
  "renames what the running Worker uses": /^ALTER TABLE \S+ RENAME\b/i,
  cascades: /\bON DELETE (CASCADE|SET)\b/i,
  "is not allowed in D1": /^(BEGIN|COMMIT|ROLLBACK|SAVEPOINT|ATTACH|VACUUM|CREATE TEMP|PRAGMA (?!defer_foreign_keys))/i,
  "blocks the export": /^CREATE VIRTUAL TABLE/i,
  "is a trigger that hosted D1 would split": /^CREATE TRIGGER(?!.* BEGIN .* END;?$)|^CREATE TRIGGER.*\b(CASE|case)\b/,
};

function problemsOf(sql) {
  const statements = unstable_splitSqlQuery(sql);
  return [
    ...(sql.includes("\r") ? ["has CR line ends"] : []),
    ...(statements.some((statement) => Buffer.byteLength(statement) > 100_000) ? ["is over 100 kB"] : []),
    ...Object.keys(hazards).filter((problem) => statements.some((statement) => hazards[problem].test(statement))),
  ];
}

test.for(migrations)("$name is safe on hosted D1", ({ sql }) => {
  expect(problemsOf(sql)).toEqual([]);
});

test.for([
  "DROP TABLE member;",
  "ALTER TABLE member DROP role;",
  "ALTER TABLE member RENAME TO person;",
  "CREATE TABLE a (b REFERENCES c ON DELETE cascade);",
  "PRAGMA foreign_keys=OFF;",
  "CREATE VIRTUAL TABLE a USING fts5(b);",
  "CREATE TRIGGER a AFTER INSERT ON b\nBEGIN SELECT 1; END;",
  "CREATE TRIGGER a AFTER INSERT ON b begin SELECT 1; END;",
  "SELECT 1;\r\n",
])("the check catches %j", (sql) => {
  expect(problemsOf(sql)).not.toEqual([]);
});

const released = join(import.meta.dirname, "../released");
const recorded = readFileSync(join(released, "migrations.sha256"), "utf8").trim().split("\n");

test("no released migration has been edited", () => {
  const sums = migrations.map(({ name, sql }) => `${createHash("sha256").update(sql).digest("hex")}  ${name}`);
  expect(sums.slice(0, recorded.length)).toEqual(recorded);
});

/** Each file holds rows as they were after the migration of the same name. */
function filledAt(from) {
  const db = new DatabaseSync(":memory:");
  const all = (sql) => db.prepare(sql).all();
  const apply = (list) => list.map(({ sql }) => db.exec(`begin; ${sql}\n; commit;`));
  apply(migrations.filter(({ name }) => name <= from));
  const triggers = all("select name, sql from sqlite_master where type = 'trigger'");
  // The rows already hold what the triggers made of them.
  apply([
    ...triggers.map(({ name }) => ({ sql: `drop trigger ${name}` })),
    { sql: readFileSync(join(released, from), "utf8") },
    ...triggers,
  ]);
  const tables = all("select name from sqlite_master where type = 'table'").map(({ name }) => name);
  onTestFinished(() => db.close());
  return { all, apply, tables, triggers };
}

test("every table of the newest release has a sample row", () => {
  const { all, tables } = filledAt(recorded.at(-1).split("  ")[1]);
  // The guard never keeps a row: it is there to fail a stale write.
  expect(tables.filter((name) => all(`select 1 from "${name}"`).length === 0)).toEqual(["write_guard"]);
});

test.for(readdirSync(released).filter((name) => name.endsWith(".sql")))(
  "a database filled at %s migrates whole",
  (from) => {
    const { all, apply, tables, triggers } = filledAt(from);
    const selects = tables.map((name) => {
      const columns = all(`pragma table_info("${name}")`).map((column) => `"${column.name}"`);
      return `select ${columns} from "${name}" order by ${columns}`;
    });
    const before = selects.map(all);
    expect(all("select * from member").length).toBeGreaterThan(1);
    apply(migrations.filter(({ name }) => name > from));
    expect(selects.map(all)).toEqual(before);
    expect(all("pragma foreign_key_check")).toEqual([]);
    expect(all("select name from sqlite_master where type = 'trigger'").map(({ name }) => name)).toEqual(
      expect.arrayContaining(triggers.map(({ name }) => name)),
    );
    expect(all("select id from organization where billing_contact_id is null and deleted_at is null")).toEqual([]);
  },
);

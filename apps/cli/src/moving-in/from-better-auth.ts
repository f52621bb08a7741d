import { DatabaseSync } from "node:sqlite";
import { loadInto, namesFrom, openScratch, statementsOf } from "../operations/scratch-database.ts";
import { firstBytes } from "./read-export.ts";
import { type Fields, fieldName, type SourceRecord, toFields, toFlag, toTime } from "./records.ts";

async function open(file: string, scratchFile: string): Promise<DatabaseSync> {
  if ((await firstBytes(file)).toString().startsWith("SQLite format 3"))
    return new DatabaseSync(file, { readOnly: true });
  const db = openScratch(scratchFile);
  await loadInto(db, statementsOf(file));
  return db;
}

/** A table's name may be in the plural. */
function* rowsOf(db: DatabaseSync, wanted: string): Generator<Fields> {
  const tables = namesFrom(db, "select name from sqlite_master where type = 'table'");
  const table = tables.find((name) => [wanted, `${wanted}s`].includes(fieldName(name)));
  if (!table && wanted === "user") throw new Error("it has no table of users");
  if (table) for (const row of db.prepare(`select * from "${table}"`).iterate()) yield toFields(row);
}

export async function* fromBetterAuth(file: string, scratchFile: string): AsyncGenerator<SourceRecord> {
  using db = await open(file, scratchFile);
  for (const row of rowsOf(db, "user")) {
    const banEnds = toTime(row.banexpires);
    yield {
      kind: "user",
      where: `user ${row.id}`,
      id: row.id,
      email: row.email,
      name: row.name,
      emailVerified: toFlag(row.emailverified),
      banned: toFlag(row.banned) && !(banEnds && Date.parse(banEnds) < Date.now()),
      hadSecondFactor: toFlag(row.twofactorenabled),
      createdAt: toTime(row.createdat),
    };
  }
  // Each is merged into its user.
  for (const { id, userid, providerid: providerId, accountid, password } of rowsOf(db, "account")) {
    const way =
      providerId === "credential"
        ? { passwordHash: password }
        : { accounts: [{ providerId, accountId: String(accountid) }] };
    yield { kind: "user", where: `account ${id}`, id: userid, ...way };
  }
  for (const { id, name, slug, logo, metadata, createdat } of rowsOf(db, "organization"))
    yield {
      kind: "organization",
      where: `organization ${id}`,
      id,
      name,
      slug,
      logo,
      metadata,
      createdAt: toTime(createdat),
    };
  for (const { id, organizationid: organizationId, userid: userId, role, createdat } of rowsOf(db, "member"))
    yield { kind: "member", where: `member ${id}`, id, organizationId, userId, role, createdAt: toTime(createdat) };
}

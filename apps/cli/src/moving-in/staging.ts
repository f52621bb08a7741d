// The whole source is read into a file on disk first. So a malformed one imports nothing, and memory stays flat.

import type { DatabaseSync, StatementSync } from "node:sqlite";
import { openScratch } from "../operations/scratch-database.ts";
import type { SourceMember, SourceOrganization, SourceRecord, SourceUser } from "./records.ts";

export class Staging implements Disposable {
  readonly #db: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();

  constructor(file: string) {
    this.#db = openScratch(file);
    this.#db.exec(`
      create table user (id text unique, record text, taken_email text unique);
      create table organization (id text, record text);
      create table member (organization_id text, is_owner integer, record text);
      create index member_by_organization on member (organization_id, is_owner desc);
      begin`);
  }

  #prepare(sql: string): StatementSync {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  *#records<Record>(sql: string, ...values: string[]): Generator<Record> {
    for (const { record } of this.#prepare(sql).iterate(...values)) yield JSON.parse(String(record));
  }

  /** Records of one user are merged, such as a profile from one file and a hash from another. */
  #addUser(user: SourceUser): void {
    const id = user.id === undefined ? null : String(user.id);
    const [known] = id === null ? [] : [...this.#records<SourceUser>("select record from user where id = ?", id)];
    // Two people under one id are not one person.
    const isRival =
      known?.email && user.email && String(known.email).toLowerCase() !== String(user.email).toLowerCase();
    if (isRival) throw new Error(`${user.where} has the id of ${known.where}, and another address`);
    const accounts = new Map(
      [...(known?.accounts ?? []), ...(user.accounts ?? [])].map((account) => [JSON.stringify(account), account]),
    );
    const record = { ...user, ...known, accounts: [...accounts.values()], banned: known?.banned || user.banned };
    this.#prepare(
      "insert into user (id, record) values (?, ?) on conflict (id) do update set record = excluded.record",
    ).run(id, JSON.stringify(record));
  }

  add(record: SourceRecord): void {
    const json = JSON.stringify(record);
    if (record.kind === "user") this.#addUser(record);
    else if (record.kind === "organization")
      this.#prepare("insert into organization values (?, ?)").run(String(record.id), json);
    else
      this.#prepare("insert into member values (?, ?, ?)").run(
        String(record.organizationId),
        Number(record.role === "owner"),
        json,
      );
  }

  count(table: "user" | "organization"): number {
    return Number(this.#prepare(`select count(*) total from ${table}`).get()?.total);
  }

  /** By id, so that a batch touches few pages of D1's indexes however large they have grown. */
  users(): Generator<SourceUser> {
    return this.#records("select record from user order by id");
  }

  /** Answers false if an earlier user has the address. */
  takeEmail(userId: string, email: string): boolean {
    return this.#prepare("update or ignore user set taken_email = ? where id = ?").run(email, userId).changes > 0;
  }

  releaseEmail(userId: string): void {
    this.#prepare("update user set taken_email = null where id = ?").run(userId);
  }

  isTaken(userId: string): boolean {
    return this.#prepare("select 1 from user where id = ? and taken_email is not null").get(userId) !== undefined;
  }

  organizations(): Generator<SourceOrganization> {
    return this.#records("select record from organization order by rowid");
  }

  /** Owners first, since an organization cannot be made without one. */
  membersOf(organizationId: string): Generator<SourceMember> {
    return this.#records(
      "select record from member where organization_id = ? order by is_owner desc, rowid",
      organizationId,
    );
  }

  strayMembers(): Generator<SourceMember> {
    return this.#records("select record from member where organization_id not in (select id from organization)");
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }
}

import { normalizeAddress } from "@repo/contract";
import * as z from "zod";
import type { Env } from "../lib/env.ts";

interface Mail {
  to: string;
  subject: string;
  text: string;
  html: string;
  headers: Record<string, string>;
}

let hasTables = false;

/** The mailbox makes its own tables, so that no migration puts them in production. */
async function run<Row>({ DB }: Env, statement: string, ...values: unknown[]): Promise<Row[]> {
  if (!hasTables) {
    await DB.batch([
      DB.prepare(
        "create table if not exists local_mail (id integer primary key, `to` text, subject text, text text, html text)",
      ),
      DB.prepare("create table if not exists local_mail_headers (id integer primary key, headers text)"),
      DB.prepare("create table if not exists local_mail_outage (`to` text primary key, code text)"),
    ]);
    hasTables = true;
  }
  return (
    await DB.prepare(statement)
      .bind(...values)
      .all<Row>()
  ).results;
}

/** Sends through the simulated binding, which checks the message, and keeps a copy to read. */
export function withMailbox(env: Env): SendEmail {
  return {
    async send(message: EmailMessage | EmailMessageBuilder): Promise<EmailSendResult> {
      const mail = message as EmailMessageBuilder & Mail;
      const outage = "select code from local_mail_outage where `to` = ?1";
      const keep = `insert into local_mail select null, ?1, ?2, ?3, ?4 where not exists (${outage}) returning id`;
      const [kept] = await run<{ id: number }>(env, keep, mail.to, mail.subject, mail.text, mail.html);
      if (!kept)
        throw Object.assign(new Error("Mail to this address is set to fail."), ...(await run(env, outage, mail.to)));
      if (mail.headers)
        await run(env, "replace into local_mail_headers values (?, ?)", kept.id, JSON.stringify(mail.headers));
      return env.EMAIL.send(mail).catch(async (error: unknown) => {
        await run(env, "delete from local_mail where id = ?", kept.id);
        throw error;
      });
    },
  };
}

export async function readMail(env: Env, to: string | null): Promise<{ items: Mail[] }> {
  const query =
    "select `to`, subject, text, html, headers from local_mail left join local_mail_headers using (id) where ?1 is null or `to` = ?1 order by id desc limit 200";
  const rows = await run<Omit<Mail, "headers"> & { headers: string | null }>(
    env,
    query,
    normalizeAddress(to ?? "") || null,
  );
  return { items: rows.map((row) => ({ ...row, headers: JSON.parse(row.headers ?? "{}") })) };
}

/** Makes mail to one address fail with an error code, or with `code: null` work again. */
export async function setMailOutage(env: Env, body: unknown): Promise<object> {
  const { to, code } = z.object({ to: z.string(), code: z.string().nullable() }).parse(body);
  if (code) await run(env, "replace into local_mail_outage values (?, ?)", to, code);
  else await run(env, "delete from local_mail_outage where `to` = ?", to);
  return { to, code };
}

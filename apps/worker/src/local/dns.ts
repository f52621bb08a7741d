import * as z from "zod";
import type { Env } from "../lib/env.ts";

const createTable = "create table if not exists local_dns (name text, value text, primary key (name, value))";

export async function readLocalTxt({ DB }: Env, name: string): Promise<string[]> {
  const [, found] = await DB.batch<{ value: string }>([
    DB.prepare(createTable),
    DB.prepare("select value from local_dns where name = ?").bind(name),
  ]);
  return found?.results.map(({ value }) => value) ?? [];
}

/** As in real DNS, a name can have several. */
export async function setLocalTxt({ DB }: Env, body: unknown): Promise<object> {
  const { name, value } = z.object({ name: z.string().toLowerCase(), value: z.string() }).parse(body);
  await DB.batch([
    DB.prepare(createTable),
    DB.prepare("replace into local_dns values (?, ?)").bind(name.replace(/\.$/, ""), value),
  ]);
  return { name, value };
}

import type { Inputs, Outputs } from "@repo/contract";
import { maySeeAllRequests } from "@repo/policy";
import { sql } from "drizzle-orm";
import * as z from "zod";
import { roleRequest } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { ownRequests, requestsWhere } from "./facts.ts";
import { viewRequest } from "./view.ts";

export async function listRequests(
  call: Call,
  input: Inputs["requests"]["list"],
): Promise<Outputs["requests"]["list"]> {
  const cursor = readCursor(input.cursor, z.tuple([z.int(), z.string()]));
  const all = requestsWhere(
    () => cursor && sql`(${roleRequest.expiresAt}, ${roleRequest.id}) < (${cursor[0]}, ${cursor[1]})`,
    input.limit + 1,
  );
  const { values, ...context } = await read(call, input, { all, ownRequests });
  const visible = maySeeAllRequests(context.actor) ? values.all : values.ownRequests;
  const { rows, nextCursor } = cutPage(visible, input.limit, ({ expiresAt, id }) => [expiresAt.getTime(), id]);
  return { items: rows.map((request) => viewRequest(context, request)), nextCursor };
}

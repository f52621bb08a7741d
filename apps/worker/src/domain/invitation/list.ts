import type { Inputs, Outputs } from "@repo/contract";
import { normalizeAddress } from "@repo/contract";
import { and, desc, eq, sql } from "drizzle-orm";
import * as z from "zod";
import { invitation } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { isPending, selectInvitations, toInvitation } from "./facts.ts";
import { viewInvitation } from "./view.ts";

export async function listInvitations(
  call: Call,
  input: Inputs["invitations"]["list"],
): Promise<Outputs["invitations"]["list"]> {
  const cursor = readCursor(input.cursor, z.tuple([z.int(), z.string()]));
  const { results, ...context } = await load(
    call,
    { ...input, requires: "invitation:create" },
    ({ db, organizationId }) => [
      selectInvitations(db, {
        where: and(
          eq(invitation.organizationId, organizationId),
          isPending,
          input.search?.trim() ? sql`instr(${invitation.email}, ${normalizeAddress(input.search)})` : undefined,
          cursor && sql`(${invitation.createdAt}, ${invitation.id}) < (${cursor[0]}, ${cursor[1]})`,
        ),
        orderBy: [desc(invitation.createdAt), desc(invitation.id)],
        limit: input.limit + 1,
      }),
    ],
  );
  const { rows, nextCursor } = cutPage(results[0], input.limit, (row) => [row.createdAt.getTime(), row.id]);
  return {
    items: rows.map((row) => viewInvitation(context, toInvitation(row, context.organization.roles))),
    nextCursor,
  };
}

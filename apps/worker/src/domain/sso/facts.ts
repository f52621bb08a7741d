import type { Connection } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { ssoConnection } from "../../db/schema.ts";
import { type Fact, rowsFact } from "../../engine/fact.ts";

export type StoredConnection = Connection & typeof ssoConnection.$inferSelect;

export function toConnection(row: typeof ssoConnection.$inferSelect): StoredConnection {
  const { settings } = row;
  const certificateExpiresAt = settings.protocol === "saml" ? settings.certificateExpiresAt : null;
  return { ...row, protocol: settings.protocol, issuer: settings.issuer, certificateExpiresAt };
}

/** Covered by the organization's version. */
export const connection: Fact<StoredConnection | undefined> = ({ db, organizationId }) =>
  rowsFact(
    db.select().from(ssoConnection).where(eq(ssoConnection.organizationId, organizationId)),
    sql`null`,
    ([row]) => row && toConnection(row),
  );

import { type ExportRecord, readExport } from "./read-export.ts";
import { fullName, listOf, type SourceRecord, type SourceUser, toFields, toFlag, toTime } from "./records.ts";

const providers: Record<string, string> = { oauth_google: "google", oauth_github: "github" };

/** The dashboard's CSV has flat columns and the hashes. The Backend API's JSON has lists, and no hashes. */
function toUser({ where, fields }: ExportRecord): SourceUser {
  const listed = listOf(fields.emailaddresses).find(({ id }) => id === fields.primaryemailaddressid);
  const email = fields.primaryemailaddress ?? listed?.emailaddress;
  const verified = String(fields.verifiedemailaddresses ?? "")
    .toLowerCase()
    .split(/[|,;\s]+/);
  const { passworddigest: digest, passwordhasher: hasher = "bcrypt" } = fields;
  return {
    kind: "user",
    where,
    id: fields.id,
    email,
    name: fullName(fields.firstname, fields.lastname) ?? fields.username,
    emailVerified:
      verified.includes(String(email).toLowerCase()) || toFields(listed?.verification).status === "verified",
    // Some of Clerk's other hashers look like bcrypt, but hash something else.
    passwordHash: digest && (hasher === "bcrypt" ? digest : { hasher }),
    banned: toFlag(fields.banned),
    hadSecondFactor: Boolean(fields.totpsecret) || toFlag(fields.twofactorenabled),
    createdAt: toTime(fields.createdat),
    accounts: listOf(fields.externalaccounts).flatMap(({ provider, provideruserid: accountId }) => {
      const providerId = providers[String(provider)];
      return providerId && accountId ? { providerId, accountId } : [];
    }),
  };
}

export async function* fromClerk(file: string): AsyncGenerator<SourceRecord> {
  for await (const record of readExport(file)) yield toUser(record);
}

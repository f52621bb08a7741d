import { type ExportRecord, readExport } from "./read-export.ts";
import {
  type Fields,
  fullName,
  listOf,
  type SourceRecord,
  type SourceUser,
  toFields,
  toFlag,
  toTime,
} from "./records.ts";

const providers: Record<string, string> = { "google-oauth2": "google", github: "github" };

/** The export of hashes has the id without the `auth0|` that tokens and the export of profiles have. */
function idOf(fields: Fields): string | undefined {
  const own = fields.altid ?? fields.userid ?? toFields(fields.id).oid ?? fields.id;
  if (typeof own !== "string") return undefined;
  return own.includes("|") ? own : `auth0|${own}`;
}

function hashOf({ passwordhash, custompasswordhash }: Fields): unknown {
  if (!custompasswordhash) return passwordhash;
  const { algorithm, hash, salt } = toFields(custompasswordhash);
  return algorithm === "bcrypt" && !salt ? toFields(hash).value : { hasher: algorithm };
}

function toUser({ where, fields }: ExportRecord): SourceUser {
  const id = idOf(fields);
  const [provider, userid] = id?.split("|") ?? [];
  const identities: Fields[] = Array.isArray(fields.identities) ? listOf(fields.identities) : [{ provider, userid }];
  return {
    kind: "user",
    where,
    id,
    email: fields.email,
    // Auth0 fills `name` with the address when it knows no better.
    name:
      fields.name && fields.name !== fields.email
        ? fields.name
        : (fullName(fields.givenname, fields.familyname) ?? fields.nickname),
    emailVerified: toFlag(fields.emailverified),
    passwordHash: hashOf(fields),
    banned: toFlag(fields.blocked),
    hadSecondFactor:
      [fields.multifactor, fields.mfafactors].some((factors) => Array.isArray(factors) && factors.length > 0) ||
      undefined,
    createdAt: toTime(fields.createdat),
    accounts: identities.flatMap((identity) => {
      const providerId = providers[String(identity.provider)];
      return providerId ? { providerId, accountId: String(identity.userid) } : [];
    }),
  };
}

export async function* fromAuth0(file: string): AsyncGenerator<SourceRecord> {
  for await (const record of readExport(file)) yield toUser(record);
}

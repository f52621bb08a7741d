import type { Inputs, ProviderSettings, SsoSetUp } from "@repo/contract";
import { decideConnection, decideDisconnection, refuseConfiguring } from "@repo/policy";
import { checkProof } from "../../auth/reauthentication.ts";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { authorize, write } from "../../engine/write.ts";
import type { Env } from "../../lib/env.ts";
import { encrypt } from "../../lib/secrets.ts";
import { connection } from "./facts.ts";
import { viewSetUp } from "./view.ts";

/** Only owners hold it. */
const requires = "organization:delete";

export async function getSetUp(call: Call, input: Inputs["sso"]["get"]): Promise<SsoSetUp> {
  const { organization, values } = await read(call, { ...input, requires }, { connection });
  return viewSetUp(call.env, organization.id, values.connection);
}

async function readProvider(
  env: Env,
  { protocol, issuer = "", clientId = "", metadata = "" }: Inputs["sso"]["save"],
): Promise<ProviderSettings> {
  if (protocol === "oidc") return (await import("./oidc.ts")).discover(env, issuer, clientId);
  return (await import("./saml-metadata.ts")).readMetadata(env, metadata);
}

export async function saveConnection(call: Call, input: Inputs["sso"]["save"]): Promise<SsoSetUp> {
  const proofOf = await checkProof(call, input.password);
  const command = {
    organizationId: input.organizationId,
    requires,
    attempt: { action: "sso.saved" },
    facts: { connection },
  } as const;
  // Before anything is fetched.
  await authorize(call, {
    ...command,
    decide: ({ actor, account }) => refuseConfiguring(actor, proofOf(account)) ?? { changes: [] },
  });
  const settings = await readProvider(call.env, input);
  const wanted = {
    id: crypto.randomUUID(),
    protocol: settings.protocol,
    issuer: settings.issuer,
    certificateExpiresAt: settings.protocol === "saml" ? settings.certificateExpiresAt : null,
    settings,
    encryptedSecret: input.clientSecret ? await encrypt(call.env, input.clientSecret) : null,
  };
  const { organization, values, changes } = await write(call, {
    ...command,
    decide: (context, existing) => decideConnection(context, proofOf(context.account), existing.connection, wanted),
  });
  const id = changes.find((change) => change.action === "sso.saved")?.after.connectionId ?? wanted.id;
  const hasSignedInOwner = values.connection?.id === id && values.connection.hasSignedInOwner;
  return viewSetUp(call.env, organization.id, { ...wanted, id, hasSignedInOwner, lastTest: null });
}

export async function removeConnection(
  call: Call,
  { organizationId, password }: Inputs["sso"]["delete"],
): Promise<SsoSetUp> {
  const proofOf = await checkProof(call, password);
  const { organization } = await write(call, {
    organizationId,
    requires,
    attempt: { action: "sso.removed" },
    facts: { connection },
    decide: (context, existing) => decideDisconnection(context, proofOf(context.account), existing.connection),
  });
  return viewSetUp(call.env, organization.id, undefined);
}

import { type Inputs, limits, type Outputs } from "@repo/contract";
import { decideNewScimToken, decideScimTokenRevocation } from "@repo/policy";
import { makeApiKey } from "../../auth/credentials.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { askFollower } from "../../engine/nudge.ts";
import { read } from "../../engine/read.ts";
import { write } from "../../engine/write.ts";
import { appUrl } from "../../lib/env.ts";
import { scimPath, tokenPrefix } from "./client.ts";
import { scimTokens } from "./facts.ts";

/** Only owners hold it. */
const requires = "organization:delete";

export async function listTokens(
  call: Call,
  input: Inputs["scim"]["listTokens"],
): Promise<Outputs["scim"]["listTokens"]> {
  const { organization, values } = await read(call, { ...input, requires }, { scimTokens });
  const uses = await askFollower(call.env, organization.id, (follower) => follower.readScimUse());
  return {
    url: appUrl(call.env, scimPath),
    items: values.scimTokens.map(({ id, name, hint, createdAt }) => ({
      id,
      name,
      hint,
      createdAt: createdAt.toISOString(),
      lastUsedAt: uses[id] ?? null,
    })),
  };
}

export async function createToken(
  call: Call,
  { organizationId, name }: Inputs["scim"]["createToken"],
): Promise<Outputs["scim"]["createToken"]> {
  const { key: token, ...stored } = await makeApiKey(tokenPrefix);
  const wanted = { ...stored, id: crypto.randomUUID(), name, byKey: call.credential.kind === "key" };
  await write(call, {
    organizationId,
    requires,
    attempt: { action: "scim_token.created" },
    facts: { scimTokens },
    decide: ({ actor }, existing) => decideNewScimToken(actor, wanted, existing.scimTokens.length, limits.scimTokens),
  });
  return { id: wanted.id, token, url: appUrl(call.env, scimPath) };
}

export async function revokeToken(
  call: Call,
  { organizationId, tokenId }: Inputs["scim"]["revokeToken"],
): Promise<void> {
  await write(call, {
    organizationId,
    requires,
    attempt: { action: "scim_token.revoked" },
    facts: { scimTokens },
    decide: ({ actor }, existing) =>
      decideScimTokenRevocation(
        actor,
        existing.scimTokens.find(({ id }) => id === tokenId),
      ),
  });
}

export async function listRequests(
  call: Call,
  { organizationId, problems }: Inputs["scim"]["listRequests"],
): Promise<Outputs["scim"]["listRequests"]> {
  const { organization } = await load(call, { organizationId, requires }, () => []);
  return { items: await askFollower(call.env, organization.id, (follower) => follower.readScimLog(problems)) };
}

import type { SsoSetUp } from "@repo/contract";
import { appUrl, type Env } from "../../lib/env.ts";
import type { StoredConnection } from "./facts.ts";

export type Addresses = Omit<SsoSetUp, "connection">;

/** They have the organization's id, so they outlast a change of slug or of provider. */
export function addressesOf(env: Env, organizationId: string): Addresses {
  const at = (route: string): string => appUrl(env, `/api/auth/sso/${route}/${organizationId}`);
  return { redirectUri: at("callback"), acsUrl: at("acs"), entityId: at("metadata"), metadataUrl: at("metadata") };
}

type Shown = Pick<StoredConnection, "id" | "settings" | "certificateExpiresAt" | "hasSignedInOwner" | "lastTest">;

export function viewSetUp(env: Env, organizationId: string, stored: Shown | undefined): SsoSetUp {
  if (!stored) return { ...addressesOf(env, organizationId), connection: null };
  const { id, settings, certificateExpiresAt, hasSignedInOwner, lastTest } = stored;
  const { protocol, issuer } = settings;
  const clientId = settings.protocol === "oidc" ? settings.clientId : null;
  return {
    ...addressesOf(env, organizationId),
    connection: { id, protocol, issuer, clientId, certificateExpiresAt, hasSignedInOwner, lastTest },
  };
}

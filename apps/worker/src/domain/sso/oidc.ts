import type { ProviderSettings } from "@repo/contract";
import * as oauth from "oauth4webapi";
import type { Env } from "../../lib/env.ts";
import type { Flow } from "./flows.ts";
import { fetchProvider, type Identity, invalidProvider, publicUrl, SignInError } from "./provider.ts";
import type { Addresses } from "./view.ts";

type Settings = Extract<ProviderSettings, { protocol: "oidc" }>;

const discoveryPath = "/.well-known/openid-configuration";

/** The endpoints are stored, so a sign-in does not depend on discovery. */
export async function discover(env: Env, given: string, clientId: string): Promise<Settings> {
  const base = publicUrl(env, given).replace(discoveryPath, "").replace(/\/+$/, "");
  const found = await fetchProvider(env, base + discoveryPath)
    .then((response) => (response.ok ? response.json<Partial<Record<string, unknown>> | null>() : null))
    .catch(() => null);
  if (typeof found?.issuer !== "string") throw invalidProvider("UNREACHABLE", base + discoveryPath);
  if (found.issuer.replace(/\/+$/, "") !== base) throw invalidProvider("OTHER_ISSUER", found.issuer);
  const endpoints = {
    authorization_endpoint: publicUrl(env, found.authorization_endpoint),
    token_endpoint: publicUrl(env, found.token_endpoint),
    jwks_uri: publicUrl(env, found.jwks_uri),
    ...(found.userinfo_endpoint !== undefined && { userinfo_endpoint: publicUrl(env, found.userinfo_endpoint) }),
  };
  return { protocol: "oidc", issuer: found.issuer, clientId, endpoints };
}

export async function oidcSignInUrl(
  { endpoints, clientId }: Settings,
  { redirectUri }: Addresses,
  flow: Flow & { state: string },
): Promise<string> {
  const url = new URL(endpoints.authorization_endpoint);
  const parameters = {
    response_type: "code",
    client_id: clientId,
    redirect_uri: redirectUri,
    scope: "openid email profile",
    state: flow.state,
    nonce: flow.nonce,
    code_challenge: await oauth.calculatePKCECodeChallenge(flow.verifier),
    code_challenge_method: "S256",
    login_hint: flow.email,
  };
  for (const [name, value] of Object.entries(parameters)) if (value) url.searchParams.set(name, value);
  return url.href;
}

function toSignInError(error: unknown): SignInError {
  if (error instanceof SignInError) return error;
  if (error instanceof oauth.AuthorizationResponseError)
    return new SignInError("PROVIDER_REFUSED", `${error.error} ${error.error_description ?? ""}`);
  if (error instanceof oauth.ResponseBodyError)
    return new SignInError(
      error.error === "invalid_client" ? "CLIENT_REJECTED" : "PROVIDER_REFUSED",
      `${error.error} ${error.error_description ?? ""}`,
    );
  if (error instanceof oauth.WWWAuthenticateChallengeError) return new SignInError("CLIENT_REJECTED", error.message);
  const isLate = error instanceof oauth.OperationProcessingError && error.code === oauth.JWT_TIMESTAMP_CHECK;
  return new SignInError(isLate ? "RESPONSE_EXPIRED" : "INVALID_RESPONSE", error instanceof Error ? error.message : "");
}

async function readClaims(
  env: Env,
  settings: Settings,
  secret: string,
  redirectUri: string,
  flow: Flow,
  answer: URLSearchParams,
): Promise<Record<string, unknown>> {
  const server = {
    issuer: settings.issuer,
    ...settings.endpoints,
    id_token_signing_alg_values_supported: ["RS256", "RS384", "RS512", "PS256", "ES256", "ES384", "EdDSA"],
  };
  const client = { client_id: settings.clientId };
  // `fetchProvider` decides which addresses will do.
  const options = {
    [oauth.allowInsecureRequests]: true,
    [oauth.customFetch]: (url: string, init: object) => fetchProvider(env, url, init),
  };
  // The state has found this flow already.
  const granted = oauth.validateAuthResponse(server, client, answer, oauth.skipStateCheck);
  const exchange = (authentication: oauth.ClientAuth): Promise<Response> =>
    oauth.authorizationCodeGrantRequest(server, client, authentication, granted, redirectUri, flow.verifier, options);

  // A provider does not say which of the two ways its client was set up for.
  let response = await exchange(oauth.ClientSecretBasic(secret));
  if (response.status === 401 || (!response.ok && (await response.clone().text()).includes("invalid_client")))
    response = await exchange(oauth.ClientSecretPost(secret));
  const tokens = await oauth.processAuthorizationCodeResponse(server, client, response, {
    expectedNonce: flow.nonce,
    requireIdToken: true,
  });
  await oauth.validateApplicationLevelSignature(server, response, options).catch((error: Error) => {
    throw error instanceof SignInError ? error : new SignInError("BAD_SIGNATURE", error.message);
  });
  const claims = oauth.getValidatedIdTokenClaims(tokens) as oauth.IDToken;
  if (claims.email || !server.userinfo_endpoint) return claims;
  const more = await oauth.userInfoRequest(server, client, tokens.access_token, options);
  return { ...claims, ...(await oauth.processUserInfoResponse(server, client, claims.sub, more)) };
}

/** The provider's tokens are not kept. */
export async function readOidcAnswer(
  env: Env,
  settings: Settings,
  secret: string,
  { redirectUri }: Addresses,
  flow: Flow,
  answer: URLSearchParams,
): Promise<Identity> {
  const claims = await readClaims(env, settings, secret, redirectUri, flow, answer).catch((error: unknown) =>
    Promise.reject(toSignInError(error)),
  );
  // Some providers let people type any address, a colleague's too.
  if (String(claims.email_verified) === "false")
    throw new SignInError("ADDRESS_NOT_VERIFIED", "email_verified is false.");
  return {
    email: claims.email,
    name: claims.name ?? [claims.given_name, claims.family_name].filter(Boolean).join(" "),
    attributes: Object.keys(claims),
  };
}

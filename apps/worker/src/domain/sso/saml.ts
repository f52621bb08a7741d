import { type Profile, SAML, ValidateInResponseTo } from "@node-saml/node-saml";
import type { Document } from "@xmldom/xmldom";
import type { Flow } from "./flows.ts";
import { type Identity, SignInError } from "./provider.ts";
import type { SamlSettings } from "./saml-metadata.ts";
import type { Addresses } from "./view.ts";
import { elementsIn, parseXml } from "./xml.ts";

const clockSkewMs = 2 * 60_000;

function clientFor({ signInUrl, certificates }: SamlSettings, { entityId, acsUrl }: Addresses, { nonce }: Flow): SAML {
  return new SAML({
    entryPoint: signInUrl,
    idpCert: certificates,
    issuer: entityId,
    audience: entityId,
    callbackUrl: acsUrl,
    generateUniqueId: () => `_${nonce}`,
    identifierFormat: null,
    disableRequestedAuthnContext: true,
    acceptedClockSkewMs: clockSkewMs,
    // With both off, either the response or its assertion must be signed.
    wantAuthnResponseSigned: false,
    wantAssertionsSigned: false,
    // `checkAssertion` does this, on what is signed.
    validateInResponseTo: ValidateInResponseTo.never,
  });
}

export function samlSignInUrl(
  settings: SamlSettings,
  addresses: Addresses,
  flow: Flow & { state: string },
): Promise<string> {
  return clientFor(settings, addresses, flow).getAuthorizeUrlAsync(flow.state, undefined, {});
}

/** Whatever the library would accept, or refuse without a useful reason. */
function checkEnvelope(response: Document | undefined): void {
  if (!response) throw new SignInError("INVALID_RESPONSE", "It is not well-formed XML.");
  const statuses = elementsIn(response, "StatusCode").map((code) => code.getAttribute("Value") ?? "");
  if (!statuses[0]?.endsWith(":Success")) throw new SignInError("PROVIDER_REFUSED", statuses.join(" "));
  if (elementsIn(response, "EncryptedAssertion").length > 0)
    throw new SignInError("INVALID_RESPONSE", "The assertion is encrypted. Switch that off at the provider.");
  if (elementsIn(response, "Signature").length === 0) throw new SignInError("NOT_SIGNED");
  const algorithms = ["SignatureMethod", "DigestMethod"]
    .flatMap((name) => elementsIn(response, name))
    .map((method) => method.getAttribute("Algorithm") ?? "");
  const weak = algorithms.find((algorithm) => !/#(rsa-)?sha(256|512)(-rsa-MGF1)?$/.test(algorithm));
  if (weak !== undefined) throw new SignInError("WEAK_SIGNATURE", weak);
}

/** It is this provider's answer to this very request, and is still good. */
function checkAssertion(profile: Profile, { issuer }: SamlSettings, { acsUrl }: Addresses, { nonce }: Flow): void {
  if (profile.issuer !== issuer)
    throw new SignInError("INVALID_RESPONSE", `Its issuer is ${profile.issuer}, not ${issuer}.`);
  const confirmation = elementsIn(parseXml(profile.getAssertionXml?.() ?? ""), "SubjectConfirmationData").find(
    (data) => data.getAttribute("InResponseTo") === `_${nonce}`,
  );
  if (!confirmation) throw new SignInError("NOT_ASKED_FOR", "The assertion's InResponseTo is not this request.");
  const [recipient, until] = [confirmation.getAttribute("Recipient"), confirmation.getAttribute("NotOnOrAfter")];
  if (recipient && recipient !== acsUrl) throw new SignInError("INVALID_RESPONSE", `Its recipient is ${recipient}.`);
  if (until && !(Date.parse(until) + clockSkewMs > Date.now())) throw new SignInError("RESPONSE_EXPIRED", until);
}

function toSignInError({ message }: Error): SignInError {
  if (/expired|not yet valid|no valid subject confirmation/i.test(message))
    return new SignInError("RESPONSE_EXPIRED", message);
  return new SignInError(/signature/i.test(message) ? "BAD_SIGNATURE" : "INVALID_RESPONSE", message);
}

/** By the last part of an attribute's name, since most providers use a URL for it. */
const attributeNames = {
  email: ["email", "emailaddress", "mail", "urn:oid:0.9.2342.19200300.100.1.3"],
  name: ["displayname", "urn:oid:2.16.840.1.113730.3.1.241"],
  firstName: ["givenname", "firstname", "urn:oid:2.5.4.42"],
  lastName: ["surname", "lastname", "sn", "urn:oid:2.5.4.4"],
};

function toIdentity(profile: Profile): Identity {
  const attributes = Object.entries((profile.attributes ?? {}) as Record<string, unknown>);
  const find = (names: string[]): unknown =>
    [
      attributes.find(([name]) => names.includes(name.split("/").at(-1)?.toLowerCase().replaceAll("_", "") ?? ""))?.[1],
    ].flat()[0];
  const inParts = [find(attributeNames.firstName), find(attributeNames.lastName)].filter(Boolean).join(" ");
  return {
    email: find(attributeNames.email) ?? profile.nameID,
    name: find(attributeNames.name) ?? (inParts || find(["name"])),
    attributes: ["NameID", ...attributes.map(([name]) => name)],
  };
}

export async function readSamlAnswer(
  settings: SamlSettings,
  addresses: Addresses,
  flow: Flow,
  SAMLResponse: string,
): Promise<Identity> {
  checkEnvelope(parseXml(Buffer.from(SAMLResponse, "base64").toString()));
  if (Date.parse(settings.certificateExpiresAt) < Date.now())
    throw new SignInError("BAD_SIGNATURE", "The provider's certificate has expired.");
  const { profile } = await clientFor(settings, addresses, flow)
    .validatePostResponseAsync({ SAMLResponse })
    .catch((error: Error) => Promise.reject(toSignInError(error)));
  if (!profile) throw new SignInError("INVALID_RESPONSE", "It has no assertion.");
  checkAssertion(profile, settings, addresses, flow);
  return toIdentity(profile);
}

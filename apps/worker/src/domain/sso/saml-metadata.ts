import { X509Certificate } from "node:crypto";
import type { ProviderSettings } from "@repo/contract";
import type { Env } from "../../lib/env.ts";
import { escapeHtml } from "../../lib/mail.ts";
import { fetchProvider, invalidProvider, publicUrl } from "./provider.ts";
import type { Addresses } from "./view.ts";
import { elementsIn, parseXml } from "./xml.ts";

export type SamlSettings = Extract<ProviderSettings, { protocol: "saml" }>;

/** A provider lists the next certificate beside the present one while it changes over. */
const maxCertificates = 5;

function expiryOf(certificate: string): number {
  try {
    return Date.parse(new X509Certificate(Buffer.from(certificate, "base64")).validTo);
  } catch {
    return 0;
  }
}

async function fetchMetadata(env: Env, url: string): Promise<string> {
  const response = await fetchProvider(env, publicUrl(env, url)).catch(() => undefined);
  if (!response?.ok) throw invalidProvider("UNREACHABLE", url);
  return response.text();
}

/** `given` is the XML, or its address. */
export async function readMetadata(env: Env, given: string): Promise<SamlSettings> {
  const [provider, another] = elementsIn(
    parseXml(/^https?:\/\//i.test(given) ? await fetchMetadata(env, given) : given),
    "IDPSSODescriptor",
  );
  const issuer = (provider?.parentNode as typeof provider)?.getAttribute?.("entityID");
  if (!issuer || issuer.length > 1024 || another) throw invalidProvider("NOT_METADATA");

  const service = elementsIn(provider, "SingleSignOnService").find((each) =>
    each.getAttribute("Binding")?.endsWith(":HTTP-Redirect"),
  );
  if (!service) throw invalidProvider("NO_REDIRECT_BINDING");
  const certificates = elementsIn(provider, "KeyDescriptor")
    .filter((key) => key.getAttribute("use") !== "encryption")
    .flatMap((key) => elementsIn(key, "X509Certificate"))
    .map(({ textContent }) => textContent?.replace(/\s/g, "") ?? "")
    .filter((certificate) => expiryOf(certificate) > Date.now())
    .slice(0, maxCertificates);
  if (certificates.length === 0) throw invalidProvider("NO_CERTIFICATE");

  const certificateExpiresAt = new Date(Math.max(...certificates.map(expiryOf))).toISOString();
  return {
    protocol: "saml",
    issuer,
    signInUrl: publicUrl(env, service.getAttribute("Location")),
    certificates,
    certificateExpiresAt,
  };
}

/** Ours, for a provider that can read it. */
export function ownMetadata({ entityId, acsUrl }: Addresses): string {
  return `<?xml version="1.0"?>
<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="${escapeHtml(entityId)}">
  <SPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol" AuthnRequestsSigned="false" WantAssertionsSigned="true">
    <NameIDFormat>urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress</NameIDFormat>
    <AssertionConsumerService index="0" Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="${escapeHtml(acsUrl)}"/>
  </SPSSODescriptor>
</EntityDescriptor>
`;
}

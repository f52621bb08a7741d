// An OpenID provider for trying single sign-on with. It signs in whoever is typed into its page, and takes any client.

import { base64url, exportJWK, generateKeyPair, SignJWT } from "jose";
import { escapeHtml } from "../lib/mail.ts";

let keys: ReturnType<typeof generateKeyPair> | undefined;

export function demoEndpoints(
  issuer: string,
): Record<"authorization_endpoint" | "token_endpoint" | "jwks_uri", string> {
  return {
    authorization_endpoint: `${issuer}/authorize`,
    token_endpoint: `${issuer}/token`,
    jwks_uri: `${issuer}/keys`,
  };
}

function signInPage(email: string): Response {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Demo identity provider</title>
<body style="font:15px/1.5 system-ui;max-width:22rem;margin:4rem auto;padding:0 1rem"><main><h1>Demo identity provider</h1>
<p>It runs on this machine, and vouches for whoever you type.</p>
<form method="post" style="display:grid;gap:.75rem"><label style="display:grid">Email <input name="email" value="${escapeHtml(email)}" required style="font:inherit"></label>
<label style="display:grid">Name <input name="name" style="font:inherit"></label><button style="font:inherit">Sign in</button></form></main>`;
  return new Response(html, { headers: { "content-type": "text/html; charset=utf-8" } });
}

/** The code is just the claims. */
async function grant(request: Request, asked: URLSearchParams): Promise<Response> {
  const typed = Object.fromEntries(await request.formData());
  const back = new URL(asked.get("redirect_uri") ?? "");
  const claims = { sub: typed.email, aud: asked.get("client_id"), nonce: asked.get("nonce"), ...typed };
  back.search = String(
    new URLSearchParams({ state: asked.get("state") ?? "", code: base64url.encode(JSON.stringify(claims)) }),
  );
  return Response.redirect(back.href, 303);
}

export async function answerAsDemoProvider(request: Request): Promise<Response | undefined> {
  const { href, searchParams } = new URL(request.url);
  const [, issuer = "", route] = href.match(/^(http:\/\/(?:localhost|127\.0\.0\.1)\b[^?]*\/dev\/idp)\/([^?]+)/) ?? [];
  if (!route) return undefined;
  if (route === "authorize")
    return request.method === "POST" ? grant(request, searchParams) : signInPage(searchParams.get("login_hint") ?? "");
  keys ??= generateKeyPair("ES256");
  const { publicKey, privateKey } = await keys;
  if (route === "keys") return Response.json({ keys: [await exportJWK(publicKey)] });
  if (route !== "token") return Response.json({ issuer, ...demoEndpoints(issuer) });

  const claims = JSON.parse(new TextDecoder().decode(base64url.decode(String((await request.formData()).get("code")))));
  const now = Math.floor(Date.now() / 1000);
  const idToken = await new SignJWT({ iss: issuer, iat: now, exp: now + 300, ...claims })
    .setProtectedHeader({ alg: "ES256" })
    .sign(privateKey);
  return Response.json({ access_token: "unused", token_type: "Bearer", id_token: idToken });
}

import { basePath, configurationOf, type Env } from "../../lib/env.ts";
import { escapeHtml } from "../../lib/mail.ts";

/** Scalar writes its styles into the page. It can still load nothing, and send nothing, beyond this origin. */
const policy =
  "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The shell in which Scalar shows the OpenAPI document. Like the API's messages, it is in English. */
export function referencePage(env: Env): Response {
  const { name, logo } = configurationOf(env);
  const base = basePath(env);
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <title>API reference · ${escapeHtml(name)}</title><link rel="icon" href="${base}${logo}">
    <script defer src="${base}/api-reference.js"></script><script defer src="${base}/scalar.js"></script>
    <div id="reference"></div></html>`;
  return new Response(html, {
    headers: { "content-type": "text/html; charset=utf-8", "content-security-policy": policy },
  });
}

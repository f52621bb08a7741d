// Stands in for Microsoft's sign-in, on loopback. Whoever is typed into its page signs in.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

const page = `<!doctype html><title>Provider</title><form method="post">
  <label>Provider account <input name="email"></label>
  <label><input type="checkbox" name="verified" checked> Verified</label>
  <button>Allow</button></form>`;

createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
  const form = new URLSearchParams(await text(request));
  if (pathname.endsWith("/token")) {
    const tokens = { access_token: "unused", id_token: `${encode({ alg: "none" })}.${form.get("code")}.` };
    return response.setHeader("content-type", "application/json").end(JSON.stringify(tokens));
  }
  if (request.method === "GET") return response.setHeader("content-type", "text/html").end(page);

  const email = form.get("email");
  const back = new URL(searchParams.get("redirect_uri"));
  back.searchParams.set("state", searchParams.get("state"));
  back.searchParams.set("code", encode({ oid: email, email, name: "Pat Provider", xms_edov: form.has("verified") }));
  response.writeHead(303, { location: back.href }).end();
}).listen(Number(process.env.PORT), "127.0.0.1");

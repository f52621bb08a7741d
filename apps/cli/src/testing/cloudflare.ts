import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { DatabaseSync } from "node:sqlite";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { connectApi } from "../operations/cloudflare.ts";

const named = (names) => JSON.stringify(names.map((name) => ({ name })));
const fail = (message) => Promise.reject(new Error(message));

/** Stands in for wrangler, with the messages that its source has. */
function wranglerFor(state, db) {
  return async (...args) => {
    const line = args.join(" ");
    const change = (what) => String(state.changes.push(what));
    if (state.outage && line.includes(state.outage)) return fail("A request to the Cloudflare API failed.");
    if (line.startsWith("auth token")) return JSON.stringify({ type: "oauth", token: "for-tests" });
    if (line.startsWith("whoami")) return JSON.stringify({ accounts: [{ id: "acc", name: "Test" }] });
    if (/^(d1|queues) create/.test(line)) return change(args[2]);
    if (line.startsWith("d1 list")) return named(state.changes);
    if (line.startsWith("queues info"))
      return state.changes.includes(args[2]) ? "" : fail(`Queue "${args[2]}" does not exist.`);
    if (line.startsWith("secret list"))
      return state.secrets ? named(Object.keys(state.secrets)) : fail('Worker "rolecall" not found.');
    if (line.startsWith("email sending list"))
      return state.sending ? `│ ${args[3]} │ ${state.sending} │ tag │` : "No sending subdomains found";
    if (line.startsWith("email sending enable")) {
      state.sending = state.sendingOnceEnabled;
      return change(`mail from ${args[3]}`);
    }
    if (args.includes("--command")) return JSON.stringify([{ results: db.prepare(args.at(-1)).all() }]);
    if (args.includes("--file")) {
      db.exec(readFileSync(args.at(-1), "utf8"));
      return change("migration");
    }
    if (args.includes("--secrets-file"))
      state.secrets = { ...state.secrets, ...JSON.parse(readFileSync(args.at(-1), "utf8")) };
    return change(args.includes("--domain") ? "Worker, taking over a domain" : "Worker");
  };
}

function answerApi(state, method, { pathname, searchParams }, body) {
  const refused = (code) => ({ errors: [{ code, message: "Refused" }] });
  if (pathname === "/accounts/acc/workers/subdomain")
    return state.subdomain ? { result: { subdomain: state.subdomain } } : refused(10_007);
  if (pathname === "/zones") return { result: searchParams.get("name") === "example.com" ? [{ id: "zone" }] : [] };
  if (pathname === "/zones/zone/dns_records") return state.mayReadDns ? { result: state.records } : refused(10_000);
  if (method === "GET")
    return {
      result: state.domains.filter((domain) => [...searchParams].every(([name, value]) => domain[name] === value)),
    };
  if (state.records.length > 0) return refused(100_117);
  state.domains.push(body);
  state.changes.push(body.hostname);
  return { result: body };
}

/** A Cloudflare account with the zone example.com. Its API is on loopback. */
export async function fakeAccount(settings = {}) {
  const state = {
    changes: [],
    domains: [],
    records: [],
    subdomain: "acme",
    mayReadDns: true,
    sendingOnceEnabled: "yes",
    ...settings,
  };
  const db = new DatabaseSync(":memory:");
  const server = createServer(async (request, response) => {
    const body = request.method === "PUT" ? await json(request) : undefined;
    const isSignedIn = request.headers.authorization === "Bearer for-tests";
    const answer = isSignedIn ? answerApi(state, request.method, new URL(request.url, "http://localhost"), body) : {};
    response.end(JSON.stringify({ success: "result" in answer, ...answer }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close());
  const wrangler = wranglerFor(state, db);
  const api = await connectApi(wrangler, { CLOUDFLARE_API_BASE_URL: `http://127.0.0.1:${server.address().port}` });
  return { state, db, wrangler, api };
}

import { browser } from "./accounts.ts";
import { send } from "./requests.ts";
import { makeTeam } from "./team.ts";

export const demoProvider = {
  protocol: "oidc",
  issuer: "http://localhost/dev/idp",
  clientId: "ours",
  clientSecret: "a client secret",
};

/** Adds a domain and publishes its record. By default it is the one that the fixture's people have. */
export async function publishDomain(team, domain = `${team.slug}.example.com`) {
  const { body } = await team.call(team.owner, "domains.create", { domain });
  await send("/api/dev/dns", { body: body.record });
  return body;
}

export async function proveDomain(team, domain) {
  const { id } = await publishDomain(team, domain);
  return (await team.call(team.owner, "domains.verify", { domainId: id })).body;
}

export async function teamWithSso(people, settings) {
  const team = await makeTeam(people, settings);
  await proveDomain(team);
  await team.call(team.owner, "sso.save", demoProvider);
  return { ...team, at: (mailbox) => `${mailbox}@${team.slug}.example.com` };
}

/** Goes to the demo provider, and answers with the address that it sends the browser back to. */
export async function answerFor(client, { url }, claims) {
  const form = new FormData();
  for (const [name, value] of Object.entries(claims)) form.set(name, value);
  return (await client.open(url, form)).headers.get("location");
}

export const outcomeOf = ({ headers }) => new URL(headers.get("location")).searchParams.get("error") ?? "signed in";

/** `typed` is the address that finds the connection, and the claims are what the provider then says. */
export async function signInBySso(typed, claims = {}, client = browser()) {
  const { body } = await client.auth("sign-in/sso", { email: typed, callbackURL: "/app" });
  const outcome = outcomeOf(await client.open(await answerFor(client, body, { email: typed, ...claims })));
  return Object.assign(client, { outcome });
}

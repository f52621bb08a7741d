import { send } from "./requests.ts";
import { proveDomain } from "./sso.ts";
import { makeTeam, rows } from "./team.ts";

export const enterpriseUrn = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";

export async function teamWithScim(people, settings) {
  return withScim(await makeTeam(people, settings));
}

/** Gives a team a verified domain and a provider. `scim(method, path, body)` speaks for that provider. */
export async function withScim(team) {
  await proveDomain(team);
  const made = (await team.call(team.owner, "scim.createToken", { name: "Okta" })).body;
  async function scim(method, path, body, { headers, ...options } = {}) {
    const sent = {
      as: made,
      method,
      body,
      headers: { origin: null, "content-type": "application/scim+json", ...headers },
      ...options,
    };
    const answer = await send(`/api/scim/v2${path}`, sent);
    return { ...answer, body: answer.text ? JSON.parse(answer.text) : undefined };
  }
  async function create(path, body) {
    const answer = await scim("POST", path, body);
    if (answer.status !== 201) throw new Error(answer.text);
    return answer.body.id;
  }
  return {
    ...team,
    scim,
    tokenId: made.id,
    at: (mailbox) => `${mailbox}@${team.slug}.example.com`,
    /** Both answer with the SCIM id. */
    provision: ({ email }, more = {}) => create("/Users", { userName: email, ...more }),
    push: (displayName, ...ids) => create("/Groups", { displayName, members: ids.map((value) => ({ value })) }),
    patch: (path, ...Operations) => scim("PATCH", path, { Operations }),
    setActive: (id, value, options) =>
      scim("PATCH", `/Users/${id}`, { Operations: [{ op: "replace", path: "active", value }] }, options),
    memberAt: async (email) =>
      (await rows("select * from member where organization_id = ? and email_key = ?", team.id, email))[0],
  };
}

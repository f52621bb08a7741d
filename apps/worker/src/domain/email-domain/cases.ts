import { proveDomain, publishDomain } from "../../testing/sso.ts";

const verified = async (team) => ({ domainId: (await proveDomain(team)).id });

export const cases = {
  "domains.list": {},
  "domains.create": { input: () => ({ domain: "example.org" }), entry: "domain.added" },
  "domains.verify": { input: async (team) => ({ domainId: (await publishDomain(team)).id }), entry: "domain.verified" },
  "domains.update": { input: async (team) => ({ ...(await verified(team)), autoJoin: true }), entry: "domain.updated" },
  "domains.delete": { input: verified, entry: "domain.removed" },
};

import { type DomainView, type Inputs, limits, type Outputs } from "@repo/contract";
import { type Domain, type DomainEdit, decideDomainEdit, decideNewDomain } from "@repo/policy";
import { generateRandomString } from "better-auth/crypto";
import { sql } from "drizzle-orm";
import { checkProof } from "../../auth/reauthentication.ts";
import type { Call } from "../../engine/call.ts";
import { mapFact, valueFact } from "../../engine/fact.ts";
import { read } from "../../engine/read.ts";
import { authorize, write } from "../../engine/write.ts";
import { lookUpTxt } from "./dns.ts";
import { domains, holderOf } from "./facts.ts";
import { recordName, viewDomain } from "./view.ts";

/** Only owners hold it. */
const requires = "organization:delete";

export async function listDomains(call: Call, input: Inputs["domains"]["list"]): Promise<Outputs["domains"]["list"]> {
  const { values } = await read(call, { ...input, requires }, { domains });
  return { items: values.domains.map(viewDomain) };
}

/** Adding one that is there already answers with it. */
export async function addDomain(
  call: Call,
  { organizationId, domain: name, password }: Inputs["domains"]["create"],
): Promise<DomainView> {
  const proofOf = await checkProof(call, password);
  const wanted = {
    id: crypto.randomUUID(),
    name,
    proof: `proof=${generateRandomString(32, "a-z", "0-9")}`,
    verified: false,
    autoJoin: false,
  };
  const { values } = await write(call, {
    organizationId,
    requires,
    attempt: { action: "domain.added" },
    facts: { domains },
    decide: ({ actor, account }, existing) =>
      decideNewDomain(actor, proofOf(account), wanted, existing.domains, limits.domains),
  });
  return viewDomain(values.domains.find((each) => each.name === name) ?? wanted);
}

async function editDomain(
  call: Call,
  { organizationId, domainId, password }: Inputs["domains"]["verify"],
  action: "domain.verified" | "domain.updated" | "domain.removed",
  editOf: (isTaken: boolean) => DomainEdit,
): Promise<Domain> {
  const proofOf = await checkProof(call, password);
  const holder = holderOf(sql`(select name from domain where id = ${domainId})`);
  const facts = {
    domain: mapFact(domains, (all) => all.find(({ id }) => id === domainId)),
    isTaken: valueFact(() => sql`${holder} is not null`, Boolean),
  };
  const { values } = await write(call, {
    organizationId,
    requires,
    attempt: { action },
    facts,
    decide: ({ actor, account }, { domain, isTaken }) =>
      decideDomainEdit(actor, proofOf(account), domain, editOf(isTaken)),
  });
  return values.domain as Domain;
}

export async function verifyDomain(call: Call, input: Inputs["domains"]["verify"]): Promise<DomainView> {
  const { values } = await authorize(call, {
    organizationId: input.organizationId,
    requires,
    attempt: { action: "domain.verified" },
    facts: { domains },
  });
  const wanted = values.domains.find(({ id, verified }) => id === input.domainId && !verified);
  const records = wanted ? await lookUpTxt(call.env, recordName(wanted)) : [];
  return viewDomain({
    ...(await editDomain(call, input, "domain.verified", (isTaken) => ({ records, isTaken }))),
    verified: true,
  });
}

export async function updateDomain(
  call: Call,
  { autoJoin, ...input }: Inputs["domains"]["update"],
): Promise<DomainView> {
  return viewDomain({ ...(await editDomain(call, input, "domain.updated", () => ({ autoJoin }))), autoJoin });
}

export function removeDomain(call: Call, input: Inputs["domains"]["delete"]): Promise<unknown> {
  return editDomain(call, input, "domain.removed", () => "remove");
}

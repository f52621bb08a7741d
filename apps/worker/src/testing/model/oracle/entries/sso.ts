import { isOwner } from "../rights.ts";

const isByOwner = ({ actor }) => isOwner(actor);

const domain = {
  table: "domains",
  keyOf: ({ before, after }) => (before ?? after).domainId,
  fieldsOf: ({ domain: name, autoJoin }) => ({ name, autoJoin }),
  isAllowed: isByOwner,
};

const connection = {
  table: "connections",
  keyOf: () => "organization",
  fieldsOf: ({ connectionId }) => ({ connectionId }),
  isAllowed: isByOwner,
};

const markVerified =
  (verified) =>
  (state, { after }) =>
    Object.assign(state.domains[after.domainId], { verified });

export const verifiedDomainOf = ({ domains }, email) =>
  Object.values(domains).find(({ name, verified }) => verified && email.endsWith(`@${name}`));

/** Whether someone acted on a session that the organization should have kept out. The run's own never come through the provider. */
export function evadesSso({ previous, write, entry, actor }) {
  const isOnSession = actor?.role && !isOwner(actor) && entry.via !== "api-key" && entry.outcome === "success";
  const isDeletingAccount = write[0].action === "team.member.left";
  return (
    previous.settings.organization.requireSso &&
    isOnSession &&
    !isDeletingAccount &&
    Boolean(verifiedDomainOf(previous, entry.actor_email))
  );
}

export const ssoEntries = {
  "domain.added": { ...domain, alsoApply: markVerified(false) },
  "domain.verified": { alsoApply: markVerified(true), isAllowed: isByOwner },
  "domain.updated": domain,
  "domain.removed": domain,
  "sso.saved": connection,
  "sso.removed": connection,
};

import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { ownPath } from "../../lib/product.ts";
import { sessionQuery, waysQuery } from "../../lib/queries.ts";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { Section } from "../../ui/section.tsx";
import { Switch } from "../../ui/switch.tsx";
import { useCommand, useSave } from "../../ui/use-command.ts";

const namesShown = 5;

function ConfirmDialog({ onClose }: { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId, slug } = useOrganization();
  const hasAuthenticator = useQuery(sessionQuery).data?.twoFactorEnabled;
  const ways = useQuery(waysQuery).data;
  const lacksOwn = ways && !hasAuthenticator && ways.signInMethod !== "verifying-passkey";
  const affected = useQuery({
    queryKey: ["organization", slug, "without-two-factor"],
    queryFn: () => api.organization.listMembers({ organizationId, status: "no-two-factor", limit: namesShown }),
  });
  return (
    <FormDialog
      title={t("twoFactor.require")}
      intro={t("twoFactor.requireHint")}
      submit={t("twoFactor.requireSubmit")}
      onClose={onClose}
      onSubmit={() => save(api.organization.update({ organizationId, requireTwoFactor: true }))}
    >
      {lacksOwn && (
        <p className="rounded-lg bg-warning-soft px-3 py-2 text-warning">
          <span className="me-2">{t("twoFactor.yoursFirst")}</span>
          <Link to="/account" className="font-medium underline">
            {t("twoFactor.openAccount")}
          </Link>
        </p>
      )}
      <Loaded query={affected}>
        {({ items, total }) => (
          <>
            <p>
              {total > 0
                ? t("twoFactor.affected", { people: t("members.count", { count: total }) })
                : t("twoFactor.nobodyAffected")}
            </p>
            {total > 0 && (
              <ul className="card divide-y">
                {items.map((member) => (
                  <li key={member.id} className="px-3 py-2">
                    <PersonLabel person={member} />
                  </li>
                ))}
              </ul>
            )}
          </>
        )}
      </Loaded>
      {affected.data?.nextCursor && (
        <a
          download
          href={ownPath(`/api/v1/organizations/${organizationId}/exports/members?status=no-two-factor`)}
          className="link w-fit"
        >
          {t("twoFactor.affectedFile")}
        </a>
      )}
    </FormDialog>
  );
}

export function RequireTwoFactor(): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId, requireTwoFactor, caller } = useOrganization();
  const [confirming, setConfirming] = useState(false);
  const turnOff = useCommand(
    () => api.organization.update({ organizationId, requireTwoFactor: false }),
    t("app.saved"),
  );
  return (
    <Section title={t("twoFactor.title")}>
      {caller.can.manageOwnership ? (
        <Switch
          label={t("twoFactor.require")}
          hint={t("twoFactor.requireHint")}
          checked={requireTwoFactor && !turnOff.isPending}
          onChange={(isOn) => (isOn ? setConfirming(true) : turnOff.mutate())}
        />
      ) : (
        <p>{t(requireTwoFactor ? "requireTwoFactor.on" : "requireTwoFactor.off")}</p>
      )}
      {confirming && <ConfirmDialog onClose={() => setConfirming(false)} />}
    </Section>
  );
}

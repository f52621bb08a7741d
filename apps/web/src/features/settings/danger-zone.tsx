import { useNavigate } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { ownPath } from "../../lib/product.ts";
import { queryClient } from "../../lib/query-client.ts";
import { Field } from "../../ui/field.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { ActionRow, Section } from "../../ui/section.tsx";
import { toast } from "../../ui/toasts.tsx";
import { Owners } from "./owners.tsx";

export function DangerZone(): ReactElement {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { id: organizationId, name, slug, caller } = useOrganization();
  // An owner cannot leave, and nobody else can delete.
  const exit = caller.can.manageOwnership ? "delete" : "leave";
  const [title, intro] = [t(`settings.${exit}`), t(`settings.${exit}Intro`)];

  async function goThrough(field: (name: string) => string): Promise<void> {
    if (exit === "delete" && field("slug").trim().toLowerCase() !== slug)
      throw new WordedError(t("settings.confirmMismatch"));
    await api.organization[exit]({ organizationId });
    toast.success(t(exit === "delete" ? "settings.deleted" : "settings.left", { name }));
    queryClient.removeQueries({ queryKey: ["organizations"] });
    await navigate({ to: "/", replace: true });
    queryClient.removeQueries({ queryKey: ["organization", slug] });
  }

  return (
    <Section danger title={t("settings.danger")}>
      {caller.can.manageOwnership && <Owners />}
      <ActionRow key={exit} title={title} intro={intro}>
        <DialogButton variant="caution" label={title}>
          {(close) => (
            <FormDialog
              title={title}
              intro={intro}
              variant="danger"
              submit={title}
              onClose={close}
              onSubmit={goThrough}
            >
              {exit === "delete" && (
                <>
                  <a
                    download
                    href={ownPath(`/api/v1/organizations/${organizationId}/audit/export?format=jsonl`)}
                    className="link w-fit"
                  >
                    {t("settings.exportFirst")}
                  </a>
                  <Field
                    label={t("settings.confirmSlug", { slug })}
                    name="slug"
                    dir="ltr"
                    autoComplete="off"
                    autoCapitalize="none"
                  />
                </>
              )}
            </FormDialog>
          )}
        </DialogButton>
      </ActionRow>
    </Section>
  );
}

import { limits, type Member } from "@repo/contract";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { Alert } from "../../ui/alert.tsx";
import { Badge } from "../../ui/badge.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { PersonPicker } from "../../ui/person-picker.tsx";
import { ProofField } from "../../ui/proof-field.tsx";
import { ActionRow } from "../../ui/section.tsx";
import { useSave } from "../../ui/use-command.ts";

function useHolders(role: "owner" | "admin", search = "", limit: number = limits.pageSize): Member[] {
  const { slug, caller } = useOrganization();
  const { data } = useQuery({
    queryKey: ["organization", slug, "holders", role, search, limit],
    queryFn: () => api.organization.listMembers({ organizationId: slug, role, search, limit }),
    enabled: caller.can.manageOwnership,
    placeholderData: keepPreviousData,
  });
  return data?.items ?? [];
}

export function useOwners(): Member[] {
  return useHolders("owner");
}

/** Adds a co-owner from among the admins, or hands over to an admin or another owner. */
function NewOwnerDialog({ kind, onClose }: { kind: "add" | "transfer"; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState<Member | null>(null);
  const otherOwners = useHolders("owner", search).filter(({ isSelf }) => kind === "transfer" && !isSelf);
  const people = [...otherOwners, ...useHolders("admin", search, 20)];

  async function submit(password: string): Promise<void> {
    if (!chosen) throw new WordedError(t("owners.chooseFirst"));
    const input = { organizationId, userId: chosen.userId, password };
    await save(
      kind === "add" ? api.members.setRole({ ...input, role: "owner" }) : api.organization.transferOwnership(input),
    );
  }
  return (
    <FormDialog
      title={t(`owners.${kind}`)}
      intro={t(`owners.${kind}Intro`)}
      variant="danger"
      submit={t(`owners.${kind}`)}
      onClose={onClose}
      onSubmit={(field) => submit(field("password"))}
    >
      <PersonPicker
        label={t("owners.recipient")}
        hint={t("owners.onlyAdmins")}
        people={people}
        value={chosen}
        onSearch={setSearch}
        onChange={(person) => setChosen(people.find(({ userId }) => userId === person?.userId) ?? null)}
      />
      {chosen && (chosen.until || chosen.suspended) && <Alert tone="warning">{t("error.CANNOT_BE_OWNER")}</Alert>}
      {chosen && !chosen.twoFactor && <Alert tone="warning">{t("owners.noTwoFactor", { name: chosen.name })}</Alert>}
      <ProofField />
    </FormDialog>
  );
}

export function Owners(): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  const owners = useOwners();
  return (
    <>
      <div id="owners">
        <ActionRow title={t("owners.title")} intro={t("owners.intro")}>
          <DialogButton label={t("owners.add")}>
            {(close) => <NewOwnerDialog kind="add" onClose={close} />}
          </DialogButton>
        </ActionRow>
        <ul aria-label={t("owners.title")}>
          {owners.map((owner) => (
            <li key={owner.id} className="mt-3 flex flex-wrap items-center justify-between gap-3">
              <PersonLabel person={owner} />
              {owner.isSelf ? (
                <Badge tone="accent">{t("members.you")}</Badge>
              ) : (
                <DialogButton label={t("owners.demote")}>
                  {(close) => (
                    <FormDialog
                      title={t("owners.demoteTitle", { name: owner.name })}
                      intro={t("owners.demoteIntro")}
                      variant="danger"
                      submit={t("owners.demote")}
                      onClose={close}
                      onSubmit={(field) =>
                        save(
                          api.members.setRole({
                            organizationId,
                            userId: owner.userId,
                            role: "admin",
                            password: field("password"),
                          }),
                        )
                      }
                    >
                      <ProofField />
                    </FormDialog>
                  )}
                </DialogButton>
              )}
            </li>
          ))}
        </ul>
      </div>
      <ActionRow title={t("owners.transfer")} intro={t("owners.transferIntro")}>
        <DialogButton variant="caution" label={t("owners.transfer")}>
          {(close) => <NewOwnerDialog kind="transfer" onClose={close} />}
        </DialogButton>
      </ActionRow>
    </>
  );
}

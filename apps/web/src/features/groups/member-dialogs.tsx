import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { Button } from "../../ui/button.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { PersonLabel } from "../../ui/person-label.tsx";
import { type Person, PersonPicker } from "../../ui/person-picker.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { useSave } from "../../ui/use-command.ts";
import type { GroupDialogProps } from "./group-dialogs.tsx";
import { GroupPreview } from "./group-preview.tsx";

export function AddMembersDialog({ group, onClose }: GroupDialogProps): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId, slug } = useOrganization();
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState<Person[]>([]);
  const { data: found } = useQuery({
    queryKey: ["organization", slug, "people", search],
    queryFn: () => api.organization.listMembers({ organizationId, search, limit: 6 }),
    placeholderData: keepPreviousData,
  });
  const userIds = chosen.map(({ userId }) => userId);

  async function add(field: (name: string) => string): Promise<void> {
    if (userIds.length === 0) throw new WordedError(t("groups.chooseSomeone"));
    await save(api.groups.addMembers({ organizationId, groupId: group.id, userIds, reason: field("reason") }));
  }

  return (
    <FormDialog
      title={t("groups.addMembers")}
      intro={group.name}
      submit={t("groups.addMembers")}
      onClose={onClose}
      onSubmit={add}
    >
      <PersonPicker
        label={t("members.column.member")}
        placeholder={t("members.search")}
        people={found?.items.filter(({ userId }) => !userIds.includes(userId)) ?? []}
        value={null}
        onSearch={setSearch}
        onChange={(person) => person && setChosen([...chosen, person])}
      />
      {chosen.length > 0 && (
        <>
          <ul className="grid grid-cols-1 gap-2">
            {chosen.map((person) => (
              <li key={person.userId} className="flex items-center justify-between gap-2">
                <PersonLabel person={person} />
                <Button
                  variant="icon"
                  aria-label={t("groups.leaveOut", { name: person.name })}
                  onClick={() => setChosen(chosen.filter((each) => each !== person))}
                >
                  <X />
                </Button>
              </li>
            ))}
          </ul>
          <GroupPreview change={{ groupId: group.id, add: userIds }} />
        </>
      )}
      <ReasonField />
    </FormDialog>
  );
}

export function TakeOutDialog({ group, person, onClose }: GroupDialogProps & { person: Person }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const which = { organizationId: useOrganization().id, groupId: group.id, userId: person.userId };
  return (
    <FormDialog
      title={t("groups.takeOut", { name: person.name })}
      intro={group.name}
      submit={t("groups.takeOutSubmit")}
      onClose={onClose}
      onSubmit={(field) => save(api.groups.removeMember({ ...which, reason: field("reason") }))}
    >
      <GroupPreview change={{ groupId: group.id, remove: [person.userId] }} />
      <ReasonField />
    </FormDialog>
  );
}

import { type GroupView, limits, type Outputs } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { SearchX, UsersRound } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { groupsQuery } from "../../lib/queries.ts";
import { Button } from "../../ui/button.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { SearchInput } from "../../ui/search-input.tsx";
import { UserText } from "../../ui/user-text.tsx";
import { NewGroupDialog } from "./group-dialogs.tsx";
import { GroupLabel, GroupRole } from "./group-label.tsx";
import { GroupPanel } from "./group-panel.tsx";
import { OrderDialog } from "./order-dialog.tsx";

interface GroupListProps {
  title: string;
  intro?: string | undefined;
  groups: GroupView[];
  onOpen: (groupId: string) => void;
  children?: ReactNode;
}

function GroupList({ title, intro, groups, onOpen, children }: GroupListProps): ReactElement | null {
  if (groups.length === 0) return null;
  return (
    <section className="mb-6">
      <div className="mb-2 flex flex-wrap items-end justify-between gap-2">
        <div>
          <h2 className="font-semibold">{title}</h2>
          {intro && <p className="text-muted">{intro}</p>}
        </div>
        {children}
      </div>
      <ol aria-label={title} className="card divide-y">
        {groups.map((group) => (
          <li key={group.id} className="relative flex items-center justify-between gap-3 px-3 py-2.5 md:px-4">
            <GroupLabel group={group}>
              {/* Its area stretches over the whole row. */}
              <button
                type="button"
                aria-haspopup="dialog"
                className="min-w-0 rounded-sm after:absolute after:inset-0 hover:text-accent"
                onClick={() => onOpen(group.id)}
              >
                <UserText>{group.name}</UserText>
              </button>
            </GroupLabel>
            <GroupRole group={group} />
          </li>
        ))}
      </ol>
    </section>
  );
}

function Groups({ items, orderedByHand, can }: Outputs["groups"]["list"]): ReactElement {
  const { t } = useTranslation();
  const [search, setSearch] = useState("");
  const [openedId, open] = useState<string>();
  const [isCreating, setCreating] = useState(false);
  const opened = items.find(({ id }) => id === openedId);
  const withRole = items.filter(({ role }) => role);
  const found = items.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const create = can.create && (
    <Button
      variant={items.length === 0 ? "primary" : "secondary"}
      aria-haspopup="dialog"
      onClick={() => setCreating(true)}
    >
      {t("groups.new")}
    </Button>
  );

  return (
    <>
      {items.length === 0 ? (
        <div className="card">
          <EmptyState icon={UsersRound} title={t("groups.empty.title")} body={t("groups.empty.body")}>
            {create}
          </EmptyState>
        </div>
      ) : (
        <search className="mb-5 flex flex-wrap justify-between gap-2">
          <SearchInput label={t("groups.search")} value={search} maxLength={limits.searchLength} onChange={setSearch} />
          {create}
        </search>
      )}
      {items.length > 0 && found.length === 0 && (
        <div className="card">
          <EmptyState icon={SearchX} title={t("app.noMatches")} />
        </div>
      )}
      <GroupList
        title={t("groups.withRole")}
        intro={withRole.length > 1 ? t("groups.orderIntro") : undefined}
        groups={found.filter(({ role }) => role)}
        onOpen={open}
      >
        {can.reorder && withRole.length > 1 && (
          <DialogButton label={t("groups.reorder")}>
            {(close) => <OrderDialog groups={withRole} isByHand={orderedByHand} onClose={close} />}
          </DialogButton>
        )}
      </GroupList>
      <GroupList title={t("groups.withoutRole")} groups={found.filter(({ role }) => !role)} onOpen={open} />
      {isCreating && <NewGroupDialog onCreated={open} onClose={() => setCreating(false)} />}
      {opened && <GroupPanel group={opened} onClose={() => open(undefined)} />}
    </>
  );
}

export function GroupsPage(): ReactElement {
  const query = useQuery(groupsQuery(useOrganization().slug));
  return <Loaded query={query}>{(list) => <Groups {...list} />}</Loaded>;
}

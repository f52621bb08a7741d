import type { Member, Role } from "@repo/contract";
import { roleName } from "@repo/i18n";
import { ChevronDown } from "lucide-react";
import { type ReactElement, useEffect, useId, useRef, useState } from "react";
import { useTranslation } from "react-i18next";
import { Spinner } from "../../ui/spinner.tsx";
import { RoleOptions } from "./role-options.tsx";
import { loadAuthClient } from "./use-role-change.ts";

const mostToScan = 10;

/** Fetched once a row has that many roles. Until it has come, or if it does not, the plain list opens. */
let RoleSearch: typeof RoleOptions | undefined;

function fetchRoleSearch(): void {
  import("./role-search.tsx").then(
    (module) => (RoleSearch = module.RoleSearch),
    () => {},
  );
}

interface RoleSelectProps {
  member: Member;
  roles: Role[];
  pendingRole: string | undefined;
  onChange: (role: string) => void;
}

/** Only a button until it opens, which keeps a row cheap, and leaves no key that could change a closed select. */
export function RoleSelect({ member, roles, pendingRole, onChange }: RoleSelectProps): ReactElement {
  const { t } = useTranslation();
  const trigger = useRef<HTMLButtonElement>(null);
  const saving = pendingRole !== undefined;
  const value = pendingRole ?? member.role;

  // A disabled button loses the focus. It gets it back, unless the viewer has moved on.
  const wasSaving = useRef(false);
  useEffect(() => {
    const focused = document.activeElement;
    const adrift = focused === document.body || focused?.closest("[data-closed]");
    if (wasSaving.current && !saving && adrift) trigger.current?.focus({ preventScroll: true });
    wasSaving.current = saving;
  }, [saving]);

  const listId = useId();
  const hasMany = roles.length > mostToScan;
  useEffect(() => (hasMany ? fetchRoleSearch() : undefined), [hasMany]);
  const [Options, setOptions] = useState<typeof RoleOptions>();
  const open = Options !== undefined;
  function show(): void {
    void loadAuthClient();
    setOptions(() => (hasMany && RoleSearch) || RoleOptions);
  }

  return (
    <div className="relative w-full max-w-40">
      <button
        ref={trigger}
        type="button"
        role="combobox"
        disabled={saving}
        aria-label={t("roleChange.label", { name: member.name })}
        aria-haspopup="listbox"
        aria-expanded={open}
        aria-controls={open ? listId : undefined}
        className="control flex h-8 w-full items-center justify-between gap-2 px-2.5 enabled:hover:bg-tint disabled:text-muted aria-expanded:bg-tint"
        onClick={show}
        onKeyDown={(event) => {
          if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
          event.preventDefault();
          show();
        }}
      >
        <bdi className="truncate">
          {roleName(t, value, roles.find(({ key }) => key === value)?.label ?? member.roleLabel)}
        </bdi>
        <ChevronDown className={saving ? "invisible" : "text-muted"} />
      </button>
      {saving && (
        <span className="absolute end-2.5 top-2 flex">
          <Spinner label={t("roleChange.saving", { name: member.name })} />
        </span>
      )}
      {Options && (
        <Options
          id={listId}
          member={member}
          roles={roles}
          anchor={trigger}
          onPick={(role) => role !== member.role && onChange(role)}
          onClose={() => setOptions(undefined)}
        />
      )}
    </div>
  );
}

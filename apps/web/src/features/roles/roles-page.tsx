import type { RoleInUse } from "@repo/contract";
import { permissionName, roleName } from "@repo/i18n";
import { Link } from "@tanstack/react-router";
import { Copy, Pencil, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { showsPermission } from "../../lib/product.ts";
import { useRoleDescription } from "../../lib/role-description.ts";
import { Badge } from "../../ui/badge.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Toggle } from "../../ui/switch.tsx";
import { useCommand } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";
import { useCatalogue } from "./catalogue.ts";
import { PermissionMatrix } from "./permission-matrix.tsx";
import { RetireDialog, RoleDialog } from "./role-dialogs.tsx";
import { RolesHeader } from "./roles-header.tsx";

function RoleRow({ role, held }: { role: RoleInUse; held: string[] }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { id: organizationId, slug, caller } = useOrganization();
  const { key, builtIn, active, can } = role;
  const name = roleName(t, key, role.label);
  const [switchingOff, setSwitchingOff] = useState(false);
  const switchOn = useCommand(() => api.roles.update({ organizationId, key, active: true }), t("app.saved"));

  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-1 px-3 py-2.5 md:px-4">
      <div className="min-w-0 flex-1 basis-72">
        <div className="flex items-center gap-2">
          <UserText className="font-medium">{name}</UserText>
          {!builtIn && <Badge>{t("roles.custom")}</Badge>}
          {!active && <Badge tone="warning">{t("roles.off")}</Badge>}
        </div>
        <p className="text-xs wrap-anywhere text-muted">
          <bdi>{useRoleDescription(role)}</bdi>
        </p>
      </div>
      <Link
        to="/app/$orgSlug/members"
        params={{ orgSlug: slug }}
        search={{ role: key }}
        className="py-1 text-muted tabular-nums hover:text-accent"
      >
        {t("members.count", { count: role.members })}
      </Link>
      {caller.can.editRoles && (
        <div className="ms-auto flex min-w-40 items-center justify-end">
          {can.edit && !builtIn && (
            <>
              <DialogButton label={t("roles.edit", { name })} icon={<Pencil />}>
                {(close) => <RoleDialog role={role} onClose={close} />}
              </DialogButton>
              <DialogButton label={t("roles.delete", { name })} icon={<Trash2 />}>
                {(close) => <RetireDialog role={role} how="delete" onClose={close} />}
              </DialogButton>
            </>
          )}
          <DialogButton label={t("roles.duplicate", { name })} icon={<Copy />}>
            {(close) => <RoleDialog role={role} copy onClose={close} />}
          </DialogButton>
          <div className="flex w-12 justify-end">
            {can.edit && (
              <Toggle
                aria-label={t("roles.switch", { name })}
                checked={active || switchOn.isPending}
                onCheckedChange={(on) => (on ? switchOn.mutate() : setSwitchingOff(true))}
              />
            )}
          </div>
          {switchingOff && <RetireDialog role={role} how="switchOff" onClose={() => setSwitchingOff(false)} />}
        </div>
      )}
      <details className="w-full text-xs text-muted md:hidden">
        <summary className="w-fit py-1">{t("panel.permissions")}</summary>
        {format.list(held.filter(showsPermission).map((permission) => permissionName(t, permission)))}
      </details>
    </li>
  );
}

export function RolesPage(): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <RolesHeader>
        <DialogButton variant="primary" label={t("roles.new")}>
          {(close) => <RoleDialog onClose={close} />}
        </DialogButton>
      </RolesHeader>
      <Loaded query={useCatalogue()}>
        {(catalogue) => (
          <>
            <ul aria-label={t("roles.title")} className="card divide-y">
              {catalogue.items.map((role) => (
                <RoleRow
                  key={role.key}
                  role={role}
                  held={catalogue.permissions.filter(({ heldBy }) => heldBy.includes(role.key)).map(({ key }) => key)}
                />
              ))}
            </ul>
            <PermissionMatrix {...catalogue} />
          </>
        )}
      </Loaded>
    </>
  );
}

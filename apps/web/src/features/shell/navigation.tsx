import { Link } from "@tanstack/react-router";
import { Blocks, FolderKanban, History, Settings, Shield, Users } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { shows } from "../../lib/product.ts";

const tab =
  "flex min-w-0 items-center font-medium text-muted hover:text-ink max-sm:flex-auto max-sm:flex-col max-sm:justify-center max-sm:gap-1 max-sm:text-[0.625rem] max-sm:aria-[current=page]:text-accent sm:-mb-px sm:border-b-2 sm:border-transparent sm:pt-1.5 sm:pb-2.5 sm:aria-[current=page]:border-accent sm:aria-[current=page]:text-ink";

/** Tabs under the header, or on a phone a bar at the bottom. */
export function Navigation(): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const sections = [
    ["members", Users, true],
    ["roles", Shield, shows("roles")],
    ["resources", FolderKanban, shows("resources") && caller.can.seeResources],
    ["activity", History, shows("activity") && caller.can.readTrail],
    ["integrations", Blocks, shows("integrations") && caller.can.manageIntegrations],
    ["settings", Settings, shows("settings")],
  ] as const;
  return (
    <nav
      data-tab-bar
      aria-label={t("shell.navigation")}
      className="flex bg-surface max-sm:fixed max-sm:inset-x-0 max-sm:bottom-0 max-sm:z-20 max-sm:h-(--tab-bar) max-sm:gap-x-1 max-sm:border-t max-sm:px-1 sm:flex-wrap sm:gap-x-6"
    >
      {sections.map(
        ([section, Icon, isShown]) =>
          isShown && (
            <Link
              key={section}
              to={`/app/$orgSlug/${section}`}
              params={{ orgSlug: slug }}
              activeOptions={{ includeSearch: false }}
              className={tab}
            >
              <Icon className="size-5! sm:hidden" />
              <span className="max-w-full truncate">{t(`${section}.title`)}</span>
            </Link>
          ),
      )}
    </nav>
  );
}

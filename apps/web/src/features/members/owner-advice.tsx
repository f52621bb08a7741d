import { Link } from "@tanstack/react-router";
import { X } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { isEmbedded, shows } from "../../lib/product.ts";
import { recall, remember } from "../../lib/storage.ts";
import { Button } from "../../ui/button.tsx";

/** Shown until it is dismissed or followed, in this browser. On a phone it comes after the list. */
export function OwnerAdvice(): ReactElement | null {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const key = `advised.${caller.memberId}` as const;
  const [isDismissed, setDismissed] = useState(recall(key) !== null);
  if (!caller.isSoleOwner || isDismissed || isEmbedded || !shows("settings")) return null;

  function dismiss(): void {
    remember(key, "1");
    setDismissed(true);
  }

  return (
    <div
      role="note"
      className="flex items-center gap-2 rounded-lg bg-accent-soft py-1 ps-3 pe-1 max-sm:order-last max-sm:mt-3 sm:mb-3"
    >
      <p className="flex-1 py-1">
        {`${t("members.soleOwner")} `}
        <Link
          to="/app/$orgSlug/settings"
          params={{ orgSlug: slug }}
          hash="owners"
          className="link underline"
          onClick={dismiss}
        >
          {t("members.addOwner")}
        </Link>
      </p>
      <Button variant="icon" aria-label={t("members.hideAdvice")} onClick={dismiss}>
        <X />
      </Button>
    </div>
  );
}

import { limits } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { ShieldCheck } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { sessionQuery, waysQuery } from "../lib/queries.ts";
import { currentPath } from "../lib/url.ts";
import { Field } from "./field.tsx";

/**
 * Has a signed-in person confirm that it is them: by a form field named `password`, or by a recent sign-in in another
 * way. The hidden address tells a password manager whose password is wanted.
 */
export function ProofField({ label }: { label?: string }): ReactElement {
  const { t } = useTranslation();
  const email = useQuery(sessionQuery).data?.email ?? "";
  const { data } = useQuery(waysQuery);
  const hasPassword = data?.ways.some(({ kind }) => kind === "password") ?? true;
  const hasOtherWay = data?.ways.some(({ kind }) => kind !== "password");
  const isFresh = Boolean(data?.signInMethod && data.proofLeftMs);
  const again = { step: "again", email, redirect: currentPath() };

  const isByProvider = data?.signInMethod === "sso" || !hasPassword;
  if (isFresh && (hasOtherWay || isByProvider) && data?.signInMethod !== "password") {
    return (
      <p className="flex gap-2 text-muted">
        <ShieldCheck className="mt-0.5 text-success" />
        {t("proof.fresh")}
      </p>
    );
  }
  if (!hasPassword) {
    return (
      <p className="rounded-lg bg-tint px-3 py-2">
        <input hidden ref={(input) => input?.setCustomValidity(t("proof.needed"))} />
        <span className="me-2">{t("proof.needed")}</span>
        <Link to="/signin" search={again} className="link">
          {t("proof.again")}
        </Link>
      </p>
    );
  }
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <input hidden readOnly autoComplete="username" value={email} />
      <Field
        label={label ?? t("account.yourPassword")}
        name="password"
        type="password"
        autoComplete="current-password"
        dir="ltr"
        maxLength={limits.passwordMaxLength}
        // Until the ways are known it may not be needed, and the server says if it is.
        required={data !== undefined}
      />
      {hasOtherWay && (
        <Link to="/signin" search={again} className="link w-fit py-1 text-xs">
          {t("proof.otherWay")}
        </Link>
      )}
    </div>
  );
}

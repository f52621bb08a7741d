import { limits } from "@repo/contract";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useDraft } from "../../lib/use-draft.ts";
import { Field } from "../../ui/field.tsx";

function slugFrom(name: string): string {
  const words =
    name
      .normalize("NFKD")
      .toLowerCase()
      .replace(/\p{M}/gu, "")
      .match(/[a-z0-9]+/g) ?? [];
  return words.join("-").slice(0, limits.slugLength).replace(/-$/, "");
}

/** Without `current`, the slug follows the name until it is typed in. */
export function OrganizationFields({
  current,
  readOnly,
}: {
  current?: { name: string; slug: string };
  readOnly?: boolean;
}): ReactElement {
  const { t } = useTranslation();
  const [name, setName] = useDraft(current?.name ?? "");
  const [slug, setSlug] = useDraft(current?.slug);
  return (
    <>
      <Field
        label={t("settings.name")}
        name="name"
        autoComplete="organization"
        maxLength={limits.nameLength}
        required
        readOnly={readOnly}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <Field
        label={t("settings.slug")}
        hint={t("settings.slugHint")}
        name="slug"
        dir="ltr"
        autoComplete="off"
        autoCapitalize="none"
        required
        readOnly={readOnly}
        value={slug ?? slugFrom(name)}
        onChange={({ target }) => setSlug(target.value)}
      />
    </>
  );
}

import { limits } from "@repo/contract";
import type { ComponentProps, ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Field } from "../../ui/field.tsx";

// The `autoComplete` values are what password managers go by.

export function NameField({ defaultValue }: { defaultValue?: string }): ReactElement {
  const label = useTranslation().t("signUp.name");
  return <Field {...{ label, defaultValue }} name="name" autoComplete="name" maxLength={limits.nameLength} required />;
}

export function EmailField(props: Partial<ComponentProps<typeof Field>>): ReactElement {
  const label = useTranslation().t("signIn.email");
  return <Field label={label} name="email" type="email" autoComplete="username" dir="ltr" required {...props} />;
}

export function NewPasswordField(props: ComponentProps<typeof Field>): ReactElement {
  const hint = useTranslation().t("signUp.passwordHint");
  return (
    <Field hint={hint} name="newPassword" type="password" autoComplete="new-password" dir="ltr" required {...props} />
  );
}

export function CodeField({ backup = false }: { backup?: boolean }): ReactElement {
  const label = useTranslation().t(backup ? "twoFactor.backupCode" : "twoFactor.code");
  return (
    <Field
      label={label}
      name="code"
      inputMode={backup ? "text" : "numeric"}
      autoComplete="one-time-code"
      autoCapitalize="none"
      dir="ltr"
      autoFocus
      required
    />
  );
}

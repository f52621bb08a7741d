import type { ParseKeys, TFunction } from "i18next";

export type MessageKey = ParseKeys;
export type Translate = TFunction;

/** For keys built from data, such as an error code: the message, if a loaded language has one. */
export function lookUp(t: TFunction, key: string, values: Record<string, unknown> = {}): string | undefined {
  return t(key, { ...values, defaultValue: "" }) || undefined;
}

const builtInKeys = ["owner", "admin", "member", "billing", "viewer"] as const;

/** Built-in roles are translated. Custom ones are shown as typed, and marked if that is a built-in role's name to this reader. */
export function roleName(t: TFunction, key: string, label: string | undefined): string {
  const builtIn = builtInKeys.find((each) => each === key);
  if (builtIn) return t(`role.${builtIn}`);
  const name = label ?? key;
  const isNamesake = builtInKeys.some((each) => t(`role.${each}`).toLowerCase() === name.toLowerCase());
  return isNamesake ? `${name} (${t("roles.custom")})` : name;
}

export function permissionName(t: TFunction, permission: string): string {
  return lookUp(t, `permission.${permission}`) ?? permission;
}

/** A way of signing in, such as `password` or `github`. A passkey has a name of its own. */
export function wayName(t: TFunction, kind: string, name?: string | null): string {
  const label = lookUp(t, `ways.${kind}`) ?? kind;
  return name ? t("form.labelled", { label, value: name }) : label;
}

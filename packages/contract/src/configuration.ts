// The product's configuration as the Worker and the page get it. The command line reads the file and makes this.

import { defaultQuotas, type Quotas } from "@repo/policy/quotas";

export type { Permission as BuiltInPermission } from "@repo/policy/permissions";

export const hideableSections = ["roles", "modules", "resources", "activity", "integrations", "settings"] as const;
export type Section = (typeof hideableSections)[number];

export interface ThemeColors {
  accent: string;
  accentSoft: string;
  onAccent: string;
}

export interface ConfiguredPermission {
  key: string;
  /** One text, or one for each language. */
  label: string | Record<string, string>;
  ownerOnly: boolean;
  roles: string[];
}

/** The part that anyone may read in the page. */
export interface PageConfiguration {
  name: string;
  /** A path among the page's assets. */
  logo: string;
  colors: Record<"light" | "dark", ThemeColors> | null;
  /** `{slug}` and `{id}` stand for an organization's. */
  homeUrl: string | null;
  signUp: "open" | "invited";
  createOrganizations: "anyone" | "product";
  hide: Section[];
  permissions: ConfiguredPermission[];
}

export interface Configuration extends PageConfiguration {
  operators: string[];
  limits: Quotas;
}

export const defaultPageConfiguration: PageConfiguration = {
  name: "Rolecall",
  logo: "/icon.svg",
  colors: null,
  homeUrl: null,
  signUp: "open",
  createOrganizations: "anyone",
  hide: [],
  permissions: [],
};

export const defaultConfiguration: Configuration = {
  ...defaultPageConfiguration,
  operators: [],
  limits: defaultQuotas,
};

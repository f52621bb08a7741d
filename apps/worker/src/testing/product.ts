import { env } from "cloudflare:workers";
import { defaultConfiguration } from "@repo/contract";
import { send } from "./requests.ts";

/** Something to pass as `as`. */
export const productKey = { token: "rcp_for-tests" };

export const asProduct = (method, path, body, options = {}) =>
  send(`/api/v1/product${path}`, { as: productKey, method, body, ...options });

export const setTerms = (team, terms, options) => asProduct("PATCH", `/organizations/${team.id}`, terms, options);

export const place = (team, { userId }, role, options) =>
  asProduct("PUT", `/organizations/${team.id}/members/${userId}`, { role }, options);

export const withQuotas = (quotas) => configured({ limits: { ...defaultConfiguration.limits, ...quotas } });

/** Request options under which the Worker has this configuration. */
export const configured = (settings, more = {}) => ({
  env: { ...env, CONFIGURATION: { ...defaultConfiguration, ...settings }, ...more },
});

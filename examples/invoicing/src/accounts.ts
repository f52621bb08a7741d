import { createRolecall, type Membership, type PermissionOf, type Rolecall } from "@rolecall/sdk";
import type config from "../rolecall.config.json";

export interface Env {
  ROLECALL: Fetcher;
  ROLECALL_URL: string;
  ROLECALL_PRODUCT_KEY: string;
  ROLECALL_WEBHOOK_SECRET: string;
  INVOICES: KVNamespace;
}

export type Accounts = Rolecall<PermissionOf<typeof config>>;
export type Auth = Membership<PermissionOf<typeof config>>;

export function accountsOf(env: Env): Accounts {
  return createRolecall<typeof config>({ url: env.ROLECALL_URL, key: env.ROLECALL_PRODUCT_KEY, fetch: env.ROLECALL });
}

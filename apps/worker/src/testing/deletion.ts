import { env } from "cloudflare:workers";
import { purgeDeletedOrganizations } from "../outbox/purge.ts";
import { rows } from "./team.ts";

export const deletedDaysAgo = (team, days) =>
  rows("update organization set deleted_at = ? where id = ?", Date.now() - days * 86_400_000, team.id);

export async function purge(team, options = { env }) {
  await deletedDaysAgo(team, 31);
  await purgeDeletedOrganizations(options.env);
}

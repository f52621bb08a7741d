import { errorResponse } from "./connection.ts";
import type { Membership, Rolecall } from "./index.ts";

/** What both adapters' `guard` does. */
export async function admit<Permission extends string>(
  rolecall: Rolecall<Permission>,
  request: Request,
  organization: string | undefined,
  permission: Permission | undefined,
): Promise<Membership<Permission> | Response> {
  if (organization === undefined)
    throw new TypeError("guard: the route has no :organization. Name its parameter with { param }.");
  const auth = await rolecall.authenticate(request, { organization });
  if (!auth.ok) return auth.response;
  return permission === undefined || auth.can(permission)
    ? auth
    : errorResponse(403, "FORBIDDEN", `This needs the permission ${permission}.`);
}

import { errorResponse } from "./connection.ts";
import type { Membership, Rolecall, SignedIn } from "./index.ts";

/** What both adapters' `signedIn` does. */
export async function admitAnyone(rolecall: Rolecall<never>, request: Request): Promise<SignedIn | Response> {
  const auth = await rolecall.authenticate(request);
  return auth.ok ? auth : auth.response;
}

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
  if (permission === undefined || auth.can(permission)) return auth;
  // An owner holds every permission that there is.
  const isUnknown = auth.role === "owner";
  const message = isUnknown
    ? `There is no permission ${permission}. Check its spelling, and rolecall.config.json.`
    : `This needs the permission ${permission}.`;
  return errorResponse(403, "FORBIDDEN", message);
}

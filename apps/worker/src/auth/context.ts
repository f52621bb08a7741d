import type { BetterAuthPlugin, GenericEndpointContext } from "better-auth";
import { createAuthMiddleware, isAPIError } from "better-auth/api";

/** One request, as Better Auth hands it to an endpoint or a hook. */
export type AuthContext = GenericEndpointContext;

type OwnCookie = "known_device" | "sign_up" | "mailbox" | "proof";

/** With the same prefix and attributes as the session's cookie. */
export function setOwnCookie(ctx: AuthContext, which: OwnCookie, value: string, maxAge: number): void {
  const { name, attributes } = ctx.context.createAuthCookie(which, { maxAge });
  ctx.setCookie(name, value, attributes);
}

export function ownCookie(ctx: AuthContext, which: OwnCookie): string | undefined {
  return ctx.getCookie(ctx.context.createAuthCookie(which).name) ?? undefined;
}

/** For an `after` hook. A redirect is thrown too, and is no failure. */
export function failureCodeOf({
  context: { returned },
}: AuthContext & { context: { returned?: unknown } }): string | undefined {
  return isAPIError(returned) && returned.statusCode >= 400 ? (returned.body?.code ?? "FAILED") : undefined;
}

type Hook = NonNullable<NonNullable<BetterAuthPlugin["hooks"]>["before"]>[number];

/** A hook for some of Better Auth's routes. */
export function hookOn(paths: readonly string[] | "all", run: (ctx: AuthContext) => Promise<void>): Hook {
  return { matcher: ({ path = "" }) => paths === "all" || paths.includes(path), handler: createAuthMiddleware(run) };
}

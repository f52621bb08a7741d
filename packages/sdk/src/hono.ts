import type { Context, MiddlewareHandler } from "hono";
import { admit, admitAnyone } from "./guard.ts";
import type { Membership, Rolecall, SignedIn } from "./index.ts";

/** On Workers the bindings come with each request, so this may be a function of the context. */
type Source<Permission extends string> = Rolecall<Permission> | ((context: Context) => Rolecall<Permission>);

function resolve<Permission extends string>(source: Source<Permission>, context: Context): Rolecall<Permission> {
  return typeof source === "function" ? source(context) : source;
}

/** Forwards Rolecall's path. Add it before anything that reads the body. */
export function mount<Permission extends string>(source: Source<Permission>): MiddlewareHandler {
  return async (context, next) => {
    const rolecall = resolve(source, context);
    if (!rolecall.handles(context.req.raw)) return next();
    // Set under @hono/node-server, where a visitor could write any CF-Connecting-IP.
    const clientAddress = context.env?.incoming?.socket?.remoteAddress;
    return rolecall.forward(context.req.raw, { clientAddress });
  };
}

function guardBy<Auth extends { headers: Headers }>(
  ask: (context: Context) => Promise<Auth | Response>,
): MiddlewareHandler<{ Variables: { auth: Auth } }> {
  return async (context, next) => {
    const auth = await ask(context);
    if (auth instanceof Response) return auth;
    context.set("auth", auth);
    await next();
    for (const cookie of auth.headers.getSetCookie()) context.header("set-cookie", cookie, { append: true });
    return undefined;
  };
}

/** Admits anyone who is signed in, for a page outside any organization, and sets `context.var.auth`. */
export function signedIn<Permission extends string>(
  source: Source<Permission>,
): MiddlewareHandler<{ Variables: { auth: SignedIn } }> {
  return guardBy((context) => admitAnyone(resolve(source, context), context.req.raw));
}

/** Admits members of the route's `:organization` who hold the permission, if one is named, and sets `context.var.auth`. */
export function guard<Permission extends string>(
  source: Source<Permission>,
  permission?: NoInfer<Permission>,
  { param = "organization" } = {},
): MiddlewareHandler<{ Variables: { auth: Membership<Permission> } }> {
  return guardBy((context) => admit(resolve(source, context), context.req.raw, context.req.param(param), permission));
}

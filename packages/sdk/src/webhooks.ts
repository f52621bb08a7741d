import type { Action, Entry } from "@repo/contract";
import { Webhook } from "standardwebhooks";

export interface User {
  id: string;
  name: string;
  email: string;
  emailVerified: boolean;
  language: string | null;
  banned: boolean;
}

interface Event<Type, OrganizationId, Data> {
  /** The same at every attempt, so that you can tell an event that you have had before. */
  id: string;
  type: Type;
  timestamp: string;
  organizationId: OrganizationId;
  data: Data;
}

type UserEvent<Type, Before, After> = Event<
  Type,
  null,
  Omit<Entry, "before" | "after"> & { before: Before; after: After }
>;

type OrganizationAction = Exclude<Action, `user.${string}` | `derived.${string}`>;

export type WebhookEvent =
  | { [Type in OrganizationAction]: Event<Type, string, Entry> }[OrganizationAction]
  | UserEvent<"user.two_factor_reset", null, null>
  | UserEvent<"user.signed_out", null, null>
  | UserEvent<"user.created", null, User>
  | UserEvent<"user.updated", User, User>
  | UserEvent<"user.deleted", User, null>
  | Event<"webhook.test", string | null, Record<string, never>>;

/** Node's request, whose body is unread or has been read as it is, for example by `express.raw()`. */
export interface NodeWebhookRequest extends AsyncIterable<Uint8Array> {
  headers: Record<string, string | string[] | undefined>;
  body?: unknown;
}

const mostCharacters = 4 * 1024 * 1024;

async function rawBodyOf(request: NodeWebhookRequest): Promise<string> {
  const { body } = request;
  if (typeof body === "string") return body;
  if (body instanceof Uint8Array) return new TextDecoder().decode(body);
  // Express 4 leaves an empty object where no parser has run.
  if (Object.keys(body ?? {}).length > 0)
    throw new TypeError("verifyWebhook: the body has been parsed already. Add this route before any body parser.");
  const decoder = new TextDecoder();
  let text = "";
  for await (const chunk of request) {
    text += decoder.decode(chunk, { stream: true });
    if (text.length > mostCharacters) throw new RangeError("verifyWebhook: the body is too large for an event.");
  }
  return text;
}

/** Reads the request's body. Throws if the signature is wrong, or is more than five minutes old. */
export async function verifyWebhook(request: Request | NodeWebhookRequest, secret: string): Promise<WebhookEvent> {
  const [body, headers] =
    "text" in request
      ? [await request.text(), Object.fromEntries(request.headers)]
      : [await rawBodyOf(request), request.headers as Record<string, string>];
  const event = new Webhook(secret).verify(body, headers);
  return { ...(event as WebhookEvent), id: headers["webhook-id"] ?? "" };
}

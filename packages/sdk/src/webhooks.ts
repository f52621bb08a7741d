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

/** Reads the request's body. Throws if the signature is wrong, or is more than five minutes old. */
export async function verifyWebhook(request: Request, secret: string): Promise<WebhookEvent> {
  const event = new Webhook(secret).verify(await request.text(), Object.fromEntries(request.headers));
  return { ...(event as WebhookEvent), id: request.headers.get("webhook-id") ?? "" };
}

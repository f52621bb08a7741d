// When a delivery is next tried. It follows from the delivery's row alone, so copies of a message share one schedule.

import { overMailQuota } from "../../db/mail-count.ts";
import type { Delivery } from "./attempts.ts";

const hourMs = 60 * 60 * 1000;
const shortestWaitMs = 5000;
export const longestWaitMs = 12 * hourMs;
export const giveUpMs = 72 * hourMs;
/** Mail that fails for another cause than a quota is given up sooner. */
const mailPatience = { ms: 4.5 * hourMs, attempts: 9 };

/** Errors that waiting does not cure. */
const permanentErrors = ["WEBHOOK_DISABLED", "E_RECIPIENT_SUPPRESSED", "E_RECIPIENT_NOT_ALLOWED", "E_VALIDATION_ERROR"];
const quotaErrors = [overMailQuota, "E_DAILY_LIMIT_EXCEEDED"];

export interface Setback {
  /** Admins see this, so it is the binding's code and never a message that might hold SQL. */
  code: string | null;
  /** The other side, or a quota, asks for no try before this. */
  notBefore?: number | undefined;
  /** Set if nothing was sent, so that it counts as no attempt. */
  untried?: boolean | undefined;
}

export function setbackError(setback: Setback): Error {
  return Object.assign(new Error(`The delivery did not go through: ${setback.code}`), setback);
}

export function toSetback(error: unknown): Setback {
  const { code, notBefore, untried } = error instanceof Error ? (error as Partial<Setback>) : ({} as Partial<Setback>);
  return { code: code ? String(code) : null, notBefore, untried };
}

/** Undefined if it is to be given up. Each wait is about as long as all before it, and a little at random. */
export function nextTry(
  { firstTriedAt, attempts, webhookId }: Delivery,
  { code, notBefore = 0 }: Setback,
  now: number,
): number | undefined {
  const age = now - (firstTriedAt ?? now);
  if (permanentErrors.includes(code ?? "") || age >= giveUpMs) return undefined;
  const isFailingMail = !webhookId && !quotaErrors.includes(code ?? "");
  if (isFailingMail && age >= mailPatience.ms && attempts >= mailPatience.attempts) return undefined;
  const wait = Math.min(Math.max(age, shortestWaitMs), longestWaitMs) * (0.75 + Math.random() / 4);
  const afterAsked = notBefore + Math.random() * Math.min((notBefore - now) / 10, hourMs);
  return Math.ceil(Math.max(now + wait, afterAsked));
}

import {
  browserSupportsWebAuthnAutofill,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
  startAuthentication,
  startRegistration,
  WebAuthnAbortService,
  WebAuthnError,
} from "@simplewebauthn/browser";
import type { TFunction } from "i18next";
import { callAuth } from "../../lib/call-auth.ts";
import { WordedError } from "../../lib/errors.ts";

function worded(t: TFunction, error: unknown): WordedError {
  const exists = error instanceof WebAuthnError && error.code === "ERROR_AUTHENTICATOR_PREVIOUSLY_REGISTERED";
  return new WordedError(t(exists ? "ways.passkeyExists" : "ways.passkeyFailed"));
}

/** Without a password, a recent sign-in is the proof. */
export async function addPasskey(t: TFunction, name: string, password: string): Promise<void> {
  // Before the device makes a passkey that the server would then refuse.
  if (password) await callAuth("verify-password", { password });
  const optionsJSON = await callAuth<PublicKeyCredentialCreationOptionsJSON>("passkey/generate-register-options");
  const response = await startRegistration({ optionsJSON }).catch((error: unknown) => Promise.reject(worded(t, error)));
  await callAuth("passkey/verify-registration", { response, name });
}

export type SignInOutcome = "signed-in" | "needs-code";

export function outcomeOf(answer: object): SignInOutcome {
  return "twoFactorRedirect" in answer ? "needs-code" : "signed-in";
}

const challenge = (): Promise<PublicKeyCredentialRequestOptionsJSON> =>
  callAuth("passkey/generate-authenticate-options");

async function verify(response: object): Promise<SignInOutcome> {
  return outcomeOf(await callAuth<object>("passkey/verify-authentication", { response }));
}

export async function signInWithPasskey(t: TFunction): Promise<SignInOutcome> {
  const optionsJSON = await challenge();
  return verify(await startAuthentication({ optionsJSON }).catch((error: unknown) => Promise.reject(worded(t, error))));
}

/** A challenge lasts five minutes. */
const renewMs = 4 * 60_000;

/** Offers passkeys in the address field's own suggestions, until the function that it returns is called. */
export function offerPasskeys(onChosen: (signingIn: Promise<SignInOutcome>) => void): () => void {
  let isStopped = false;
  async function offer(): Promise<void> {
    if (!(await browserSupportsWebAuthnAutofill())) return;
    const optionsJSON = await challenge();
    if (!isStopped) onChosen(verify(await startAuthentication({ optionsJSON, useBrowserAutofill: true })));
  }
  // Nobody has asked for anything yet, so a failure is nobody's concern.
  const offerQuietly = (): void => void offer().catch(() => {});
  offerQuietly();
  const renewal = setInterval(offerQuietly, renewMs);
  return () => {
    isStopped = true;
    clearInterval(renewal);
    WebAuthnAbortService.cancelCeremony();
  };
}

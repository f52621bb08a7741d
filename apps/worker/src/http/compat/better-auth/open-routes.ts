/** The routes that Better Auth answers itself. Any other is closed, so that a new plugin opens nothing by accident. */
export const openRoutes = [
  "/ok",
  "/error",
  "/sign-up/email",
  "/send-verification-email",
  "/verify-email",
  "/finish-sign-up",
  "/sign-in/email",
  "/sign-in/social",
  "/callback/:id",
  "/sign-out",
  "/get-session",
  "/list-sessions",
  "/update-session",
  "/revoke-session",
  "/revoke-sessions",
  "/revoke-other-sessions",
  "/update-user",
  "/change-password",
  "/verify-password",
  "/request-password-reset",
  "/reset-password",
  "/reset-password/:token",
  "/list-accounts",
  "/link-social",
  "/token",
  "/jwks",
  "/two-factor/enable",
  "/two-factor/disable",
  "/two-factor/get-totp-uri",
  "/two-factor/verify-totp",
  "/two-factor/verify-backup-code",
  "/two-factor/generate-backup-codes",
  "/passkey/generate-register-options",
  "/passkey/verify-registration",
  "/passkey/generate-authenticate-options",
  "/passkey/verify-authentication",
  "/passkey/list-user-passkeys",
  "/passkey/update-passkey",
];

const patterns = openRoutes.map((route) => new RegExp(`^${route.replace(/:\w+/, "[\\w-]+")}$`));

export function isOpenRoute(path: string): boolean {
  return patterns.some((pattern) => pattern.test(path));
}

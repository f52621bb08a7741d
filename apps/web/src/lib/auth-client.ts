import { createAuthClient } from "better-auth/client";
import { inferAdditionalFields, twoFactorClient } from "better-auth/client/plugins";
import { api, fetchWithTimeout } from "./api.ts";
import { AuthError } from "./errors.ts";
import { ownPath } from "./product.ts";

export const authClient = createAuthClient({
  baseURL: location.origin + ownPath("/api/auth"),
  fetchOptions: { customFetchImpl: fetchWithTimeout },
  // The router does the navigating.
  disableDefaultFetchPlugins: true,
  plugins: [
    twoFactorClient(),
    inferAdditionalFields({
      user: { language: { type: "string", required: false }, noticeMail: { type: "boolean", required: false } },
    }),
    {
      id: "rolecall",
      // In Better Auth's own client this name edits a role's definition. Here it changes a member's role.
      getActions: () => ({
        organization: {
          updateRole: (input: Parameters<typeof api.organization.updateRole>[0]) => api.organization.updateRole(input),
        },
      }),
    },
  ],
});

interface AuthResult {
  data: unknown;
  error: { code?: string | undefined; status: number } | null;
}

/** Better Auth returns its errors; everything else in the page throws them. */
export async function unwrap<Result extends AuthResult>(
  call: Promise<Result>,
): Promise<Extract<Result, { error: null }>["data"]> {
  const result = await call;
  if (result.error) throw new AuthError(result.error);
  return result.data;
}

// Apart from the schemas, so that the page can import these without bundling zod.

/** The page names its person in this header, and is refused if the session is now someone else's. */
export const expectedUserHeader = "x-expected-user";

export const socialProviderIds = ["google", "github", "microsoft"] as const;
export type SocialProvider = (typeof socialProviderIds)[number];

export interface SignInWay {
  id: string;
  kind: "password" | "passkey" | SocialProvider;
  name: string | null;
  createdAt: string;
}

/** The answer of `GET /api/auth/sign-in-ways`. */
export interface SignInWays {
  ways: SignInWay[];
  /** Those that are set up, linked or not. */
  providers: SocialProvider[];
  /** How this session began, and for how much longer that counts as proof. */
  signInMethod: string | null;
  proofLeftMs: number;
  /** After single sign-on, the session reaches one organization alone until their own second factor is shown. */
  needsSecondFactor: boolean;
  operator: "operator" | "needs-second-factor" | "none";
}

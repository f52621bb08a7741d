import { ownPath } from "./product.ts";

export async function signOut(thenOpen = ownPath("/signin")): Promise<void> {
  const { authClient, unwrap } = await import("./auth-client.ts");
  await unwrap(authClient.signOut());
  // A full load leaves nothing of this person in memory.
  location.assign(thenOpen);
}

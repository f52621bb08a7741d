import { fetchWithTimeout } from "./api.ts";
import { AuthError } from "./errors.ts";
import { ownPath } from "./product.ts";

/** Calls a route under `/api/auth` without the weight of Better Auth's client. With a body it posts. */
export async function callAuth<Answer = unknown>(route: string, body?: object): Promise<Answer> {
  const post = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetchWithTimeout(ownPath(`/api/auth/${route}`), body && post);
  const answer = await response.json();
  if (!response.ok) throw new AuthError({ ...answer, status: response.status });
  return answer;
}

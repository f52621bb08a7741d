import type { Connection } from "./connection.ts";
import { forward } from "./forward.ts";

/** Rolecall checks the request's origin. If it refuses or is down, its answer is passed on, and the session stays. */
export async function signOut(
  connection: Connection,
  request: Request,
  thenOpen = `${connection.basePath}/signin`,
): Promise<Response> {
  const headers = new Headers({ "content-type": "application/json" });
  for (const name of ["cookie", "origin", "sec-fetch-site"]) {
    const value = request.headers.get(name);
    if (value) headers.set(name, value);
  }
  const url = `${connection.origin}${connection.basePath}/api/auth/sign-out`;
  const answer = await forward(connection, new Request(url, { method: "POST", headers, body: "{}" }));
  if (!answer.ok) return answer;
  await answer.body?.cancel();
  const cleared = answer.headers.getSetCookie().map((cookie): [string, string] => ["set-cookie", cookie]);
  return new Response(null, { status: 303, headers: [["location", thenOpen], ...cleared] });
}

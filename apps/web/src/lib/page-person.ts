import { expectedUserHeader } from "@repo/contract";

/** Whom this page was opened for. Tabs share one cookie, so the session can become someone else's under it. */
export const pagePerson: { userId?: string } = {};

/** The server then refuses the request if the session is no longer theirs. */
export function forPagePerson(input: RequestInfo | URL, init?: RequestInit): Request {
  const request = new Request(input, init);
  if (pagePerson.userId) request.headers.set(expectedUserHeader, pagePerson.userId);
  return request;
}

import { inMinutes } from "./clock.ts";

export const inDays = (days) => inMinutes(days * 24 * 60);

/** Starts a review as the owner, and returns the means to act on it. */
export async function openReview(team, terms = {}) {
  const started = await team.rest(team.owner, "POST", "/reviews", { name: "Q4", dueAt: inDays(14), ...terms });
  if (started.status !== 200) throw new Error(started.text);
  const send = (as, method, path, body, options) =>
    team.rest(as, method, `/reviews/${started.body.id}${path}`, body, options);
  const byName = (items) => Object.fromEntries(items.map((item) => [item.name, item]));
  return {
    ...started.body,
    send,
    decide: (as, { userId }, decision, more, options) =>
      send(as, "PUT", `/items/${userId}`, { decision, ...more }, options),
    complete: (as = team.owner, body = {}, options = {}) => send(as, "POST", "/complete", body, options),
    items: async () => byName((await send(team.owner, "GET", "/items")).body.items),
    reported: async () => byName((await send(team.owner, "GET", "/report")).body.items),
  };
}

import { env } from "cloudflare:workers";
import { interceptD1 } from "../local/intercept-d1.ts";

export const isCommit = (call) => call.sql[0].includes("write_guard");

/** Request options under which every D1 call goes through `around`. */
export const watching = (around) => ({ env: { ...env, DB: interceptD1(env.DB, around) } });

export function countingCalls() {
  const calls = [];
  const options = watching((call, send) => {
    calls.push(call);
    return send();
  });
  return { calls, ...options };
}

/** Runs `interfere` after the request has loaded and decided, just before its first commit. */
export function beforeCommit(interfere) {
  let done = false;
  return watching(async (call, send) => {
    if (isCommit(call) && !done) {
      done = true;
      await interfere();
    }
    return send();
  });
}

/** Holds commits until `count` requests have decided on the same state: the worst case of a race, every time. */
export function colliding(count) {
  const { promise, resolve } = Promise.withResolvers();
  let waiting = 0;
  return watching(async (call, send) => {
    if (isCommit(call)) {
      if (++waiting >= count) resolve();
      await promise;
    }
    return send();
  });
}

/** Makes the real database fail at the very end of a commit. */
export const failingCommit = () =>
  watching((call, send) =>
    isCommit(call)
      ? env.DB.batch([...call.statements, env.DB.prepare("insert into member (id) values (null)")])
      : send(),
  );

/** The same options with nobody following the trail, to keep thousands of mails out of the queue that tests share. */
export const unfollowed = (options = { env }) => ({
  env: {
    ...options.env,
    FOLLOWER: { getByName: () => ({ nudge: () => {}, logScimRequest: () => {}, forgetScimLog: () => {} }) },
  },
});

/** Keeps a later sweep from finding what `unfollowed` left. */
export const skipNotices = ({ id }) =>
  env.DB.batch([
    env.DB.prepare("replace into trail_cursor select ?1, max(seq) from audit_entry where organization_id = ?1").bind(
      id,
    ),
    env.DB.prepare("delete from trail_behind where organization_id = ?").bind(id),
  ]);

import { exports } from "cloudflare:workers";
import { createAuthClient } from "better-auth/client";
import { Secret, TOTP } from "otpauth";
import { eventually, mailTo } from "./mail.ts";
import { send } from "./requests.ts";
import { rows } from "./team.ts";

/** Calls one of Better Auth's routes from an address of its own, so that tests share no rate limit. */
export const auth = (route, body, as) =>
  send(`/api/auth/${route}`, { as, body, headers: { "cf-connecting-ip": crypto.randomUUID() } });

/** A client that keeps its cookies, on a network of its own. It may start signed in as a fixture person. */
export function browser({ as, address = crypto.randomUUID(), env } = {}) {
  const jar = new Map(as ? [as.cookie.split("=")] : []);
  const cookie = () => [...jar].map((pair) => pair.join("=")).join("; ");
  function keepCookies(response) {
    for (const line of response.headers.getSetCookie()) {
      const [name, value] = line.split(";")[0].split("=");
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
    return response;
  }
  const open = (url, body) =>
    send(url.replace("http://localhost", ""), {
      as: { cookie: cookie() },
      body,
      env,
      headers: { "cf-connecting-ip": address },
    }).then(keepCookies);
  function customFetchImpl(url, init) {
    const headers = {
      ...Object.fromEntries(init.headers),
      cookie: cookie(),
      origin: "http://localhost",
      "cf-connecting-ip": address,
    };
    return exports.default.fetch(url, { ...init, headers }).then(keepCookies);
  }
  return {
    get cookie() {
      return cookie();
    },
    open,
    auth: (route, body) => open(`/api/auth/${route}`, body),
    /** The address that it is signed in under, if any. */
    signedInAs: async () => (await open("/api/auth/get-session")).body?.user.email,
    /** Better Auth's own client, unmodified. */
    client: createAuthClient({ baseURL: "http://localhost", fetchOptions: { customFetchImpl } }),
  };
}

/** Waits for `count` mails with this subject, and gives their links, oldest first. */
export async function linksTo(person, subject, count = 1) {
  const find = async () => (await mailTo(person)).filter((mail) => mail.subject === subject);
  await eventually(async () => (await find()).length).toBeGreaterThanOrEqual(count);
  return (await find()).reverse().map(({ text }) => text.match(/http:\/\/localhost\S+/)[0]);
}

export const tokenIn = (link) => new URL(link).searchParams.get("token") ?? new URL(link).pathname.split("/").at(-1);

export const subjectsTo = async (person) => (await mailTo(person)).map(({ subject }) => subject);

export const newcomer = () => ({
  name: "Pat",
  email: `${crypto.randomUUID()}@example.com`,
  password: "a long password",
});

export const credentialsOf = ({ email, password }) => ({ email, password });

/** The code of a fixture person's authenticator. */
export const codeNow = () => new TOTP({ secret: Secret.fromUTF8("rolecall-fixture-totp") }).generate();

export const ageSessions = ({ userId }) => rows("update session set created_at = 0 where user_id = ?", userId);

/** A row as a ceremony leaves it. The ceremonies themselves are tested in a browser. */
export async function givePasskey({ userId }) {
  const id = crypto.randomUUID();
  await rows(
    `insert into passkey (id, user_id, public_key, credential_id, counter, device_type, backed_up, created_at)
      values (?1, ?2, '', ?1, 0, 'multiDevice', 1, 0)`,
    id,
    userId,
  );
  await rows("update passkey set verifies_user = 1 where id = ?", id);
  return id;
}

export const fromAnywhere = () => ({ "cf-connecting-ip": crypto.randomUUID() });

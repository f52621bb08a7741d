import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { auth, browser, credentialsOf, linksTo, newcomer, subjectsTo, tokenIn } from "../testing/accounts.ts";
import { inMinutes, stopClockAt } from "../testing/clock.ts";
import { watching } from "../testing/d1.ts";
import { accept, invite } from "../testing/invitations.ts";
import { eventually } from "../testing/mail.ts";
import { send, verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";

const subject = "Verify your email address";
const signIn = async (person, client = browser()) => verdict(await client.auth("sign-in/email", credentialsOf(person)));
const stored = ({ email }) => rows("select * from user left join account on user_id = user.id where email = ?", email);

async function signedUp(person = newcomer(), count = 1) {
  const client = browser();
  expect(verdict(await client.auth("sign-up/email", person))).toBe("200");
  const link = (await linksTo(person, subject, count)).at(-1);
  return { person, client, link, token: tokenIn(link) };
}

test("the mailed link only leads to a page, in any browser, and the button there signs in", async () => {
  const { person, client, link, token } = await signedUp();
  const before = await stored(person);
  for (const [opener, step] of [
    [browser(), "password"],
    [client, null],
  ]) {
    const page = new URL((await opener.open(link)).headers.get("location"));
    expect([page.pathname, page.searchParams.get("step")]).toEqual(["/verify-email", step]);
    expect(await opener.signedInAs()).toBeUndefined();
  }
  expect(await stored(person)).toEqual(before);
  expect(await signIn(person)).toBe("403 EMAIL_NOT_VERIFIED");

  expect(verdict(await client.auth("finish-sign-up", { token }))).toBe("200");
  expect(await client.signedInAs()).toBe(person.email);
  expect(await signIn(person)).toBe("200");
  expect(verdict(await browser().auth("finish-sign-up", { token, password: "another password" }))).toBe(
    "401 INVALID_TOKEN",
  );
  expect((await client.open(link)).headers.get("location")).toContain("/signin?error=INVALID_TOKEN");
});

test("a stranger's password never counts, whatever the holder or their scanner does with the link", async () => {
  const { person: stranger, client, link, token } = await signedUp();
  const holder = browser();
  await holder.open(link);
  await holder.client.verifyEmail({ query: { token } });
  expect(verdict(await holder.auth("finish-sign-up", { token }))).toBe("400 PASSWORD_REQUIRED");
  expect(await signIn(stranger, client)).toBe("403 EMAIL_NOT_VERIFIED");

  expect(verdict(await holder.auth("finish-sign-up", { token, password: "the holder's own" }))).toBe("200");
  expect(await signIn(stranger, client)).toBe("401 INVALID_EMAIL_OR_PASSWORD");
  expect(await signIn({ ...stranger, password: "the holder's own" })).toBe("200");
});

test("a stranger who signs up after the holder takes neither the password nor the name", async () => {
  const { person, client, token } = await signedUp();
  const { person: stranger } = await signedUp({ ...person, name: "Stranger", password: "the stranger's" }, 2);
  expect(verdict(await client.auth("finish-sign-up", { token }))).toBe("200");
  expect(await stored(person)).toMatchObject([{ name: "Pat" }]);
  expect([await signIn(person), await signIn(stranger)]).toEqual(["200", "401 INVALID_EMAIL_OR_PASSWORD"]);
});

test("after signing up twice, the first link works and ends the second", async () => {
  const { person, client, token } = await signedUp();
  await client.auth("sign-up/email", person);
  const [, second] = await linksTo(person, subject, 2);
  expect(verdict(await client.auth("finish-sign-up", { token }))).toBe("200");
  expect(
    verdict(
      await client.auth("change-password", { currentPassword: person.password, newPassword: "a newer password" }),
    ),
  ).toBe("200");
  expect(verdict(await browser().auth("finish-sign-up", { token: tokenIn(second), password: "too late now" }))).toBe(
    "401 INVALID_TOKEN",
  );
});

test("of two uses of one link at once, one works", async () => {
  const { token } = await signedUp();
  const answers = await Promise.all(
    ["password one", "password two"].map((password) => browser().auth("finish-sign-up", { token, password })),
  );
  expect(answers.map(verdict).sort()).toEqual(["200", "401 INVALID_TOKEN"]);
});

test("a link lasts an hour", async () => {
  const { client, token } = await signedUp();
  stopClockAt(inMinutes(61));
  expect(verdict(await client.auth("finish-sign-up", { token }))).toBe("401 INVALID_TOKEN");
});

test.for(["the same", "another"])(
  "Better Auth's unmodified client signs up, verifies in %s browser, and signs in",
  async (which) => {
    const person = newcomer();
    const first = browser();
    const { data } = await first.client.signUp.email(person);
    const second = which === "another" ? browser() : first;
    const token = tokenIn((await linksTo(person, subject))[0]);
    expect((await second.client.verifyEmail({ query: { token } })).data).toMatchObject({ status: true });
    expect((await second.client.signIn.email(credentialsOf(person))).data.user).toMatchObject({
      id: data.user.id,
      emailVerified: true,
    });
  },
);

test("a sign-up that fails leaves nothing in the way of the next", async () => {
  const person = newcomer();
  const failing = watching((call, send) =>
    call.sql.length > 1
      ? env.DB.batch([...call.statements, env.DB.prepare("insert into member (id) values (null)")])
      : send(),
  );
  expect(verdict(await browser(failing).auth("sign-up/email", person))).toBe("500 INTERNAL_SERVER_ERROR");
  expect(await stored(person)).toEqual([]);
  await signedUp(person);
});

test.for([
  [{ name: " " }, "400 INVALID_NAME"],
  [{ name: "x".repeat(201) }, "400 INVALID_NAME"],
  [{ image: "x".repeat(2001) }, "400 BAD_REQUEST"],
  [{ password: "short" }, "400 PASSWORD_TOO_SHORT"],
  [{ password: "x".repeat(129) }, "400 PASSWORD_TOO_LONG"],
  [{ language: "xx" }, "400 VALIDATION_ERROR"],
  [{ callbackURL: "https://elsewhere.example" }, "403 INVALID_CALLBACK_URL"],
])("bad sign-up %# is refused", async ([bad, expected]) => {
  expect(verdict(await auth("sign-up/email", { ...newcomer(), ...bad }))).toBe(expected);
});

test("signing up with a known address reveals nothing, changes nothing, and tells its holder", async () => {
  const { member } = await makeTeam();
  const before = await stored(member);
  const [known, unknown] = [
    await auth("sign-up/email", { ...newcomer(), email: member.email }),
    await auth("sign-up/email", newcomer()),
  ];
  const shape = ({ body, headers }) => [Object.keys(body.user), headers.getSetCookie().map((line) => line.length)];
  expect(shape(known)).toEqual(shape(unknown));
  await eventually(() => subjectsTo(member)).toEqual(["You already have an account"]);
  expect(await stored(member)).toEqual(before);
});

test("an international domain is one address for signing up, signing in, inviting, importing and searching", async () => {
  const mailbox = crypto.randomUUID();
  const [typed, ascii] = [`${mailbox}@Müller.example.com`, `${mailbox}@xn--mller-kva.example.com`];
  const team = await makeTeam();
  const invitationId = await invite(team, team.owner, { email: typed });
  const { person, client, token } = await signedUp({ ...newcomer(), email: typed.normalize("NFD") });
  await client.auth("finish-sign-up", { token });
  expect([await signIn({ ...person, email: typed }), await signIn({ ...person, email: ascii })]).toEqual([
    "200",
    "200",
  ]);
  expect(verdict(await accept(client, invitationId))).toBe("200");
  expect((await team.rest(team.owner, "POST", "/imports", `Email\n${typed}`)).body.rows).toMatchObject([
    { email: ascii, action: "unchanged" },
  ]);
  for (const search of [typed, "müller.example"])
    expect((await team.call(team.owner, "organization.listMembers", { search })).body.total).toBe(1);
});

test("a script that keeps its cookies needs no Origin until it has a session, and another site is refused", async () => {
  const { person, client } = await signedUp();
  const signInFrom = async (origin) =>
    verdict(
      await send("/api/auth/sign-in/email", {
        as: client,
        body: credentialsOf(person),
        headers: { origin, "cf-connecting-ip": person.email },
      }),
    );
  expect([await signInFrom(null), await signInFrom("https://elsewhere.example")]).toEqual([
    "403 EMAIL_NOT_VERIFIED",
    "403 INVALID_ORIGIN",
  ]);
});

test("nothing of a stranger's earlier sign-up stays on the account", async () => {
  const person = newcomer();
  await signedUp({
    ...person,
    name: "Stranger",
    image: "https://example.com/x.png",
    noticeMail: false,
    language: "en",
  });
  const { client, token } = await signedUp(person, 2);
  await client.auth("finish-sign-up", { token });
  expect(await stored(person)).toMatchObject([{ name: "Pat", image: null, notice_mail: 1, language: null }]);
});

test("the holder's own link and password work after a stranger has signed up too", async () => {
  const { person, client, token } = await signedUp();
  await signedUp({ ...person, password: "a stranger's password" }, 2);
  await client.client.verifyEmail({ query: { token } });
  expect(await signIn(person)).toBe("200");
});

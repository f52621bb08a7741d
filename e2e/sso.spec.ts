import { button, dialog, fixtureCode, heading, signIn } from "./support/accounts.ts";
import { test as base, expect, expectAccessible, expectNoSidewaysScroll, ownAddress } from "./support/fixtures.ts";
import { makeCertificate, startOidc, startSaml } from "./support/identity-providers.ts";

const test = base.extend({
  /** Stops a provider when the test ends. */
  running: async ({ context: _context }, use) => {
    const providers = [];
    await use((provider) => providers[providers.push(provider) - 1]);
    for (const provider of providers) provider.stop();
  },
});

test.beforeEach(({ context }) => context.setExtraHTTPHeaders(ownAddress()));

const domainOf = (team) => `${team.slug}.example.com`;
const setUpPath = (team) => team.path.replace("members", "settings/sso");
const person = (name, domain) => ({ name, email: `${name.toLowerCase()}@${domain}` });

async function confirm(page, { password }, submit) {
  await dialog(page).getByLabel("Your password").fill(password);
  await button(dialog(page), submit).click();
}

async function proveDomain(team, request, basePath) {
  const { password } = team.Olga;
  const { id, record } = await team.rest(team.Olga, "POST", "/domains", { domain: domainOf(team), password });
  await request.post(`${basePath}/api/dev/dns`, { data: record });
  await team.rest(team.Olga, "POST", `/domains/${id}/verify`, { password });
  return id;
}

async function startSignedOut(page, path) {
  await page.goto("about:blank");
  await page.context().clearCookies();
  await page.context().setExtraHTTPHeaders(ownAddress());
  await page.goto(path);
}

async function leaveForProvider(page, email) {
  await expect(heading(page)).toHaveText("Single sign-on");
  await page.getByLabel("Email").fill(email);
  await button(page, "Continue").click();
}

test("OIDC: an owner sets it up, tests and requires it, a newcomer joins, and the owner gets in when it breaks", async ({
  page,
  request,
  makeTeam,
  openAs,
  running,
  basePath,
}) => {
  const team = await makeTeam({ Olga: { role: "owner", twoFactor: true }, Mia: "member" });
  await openAs(team.Olga, team.path.replace("members", "settings"));
  await page.getByRole("link", { name: "Configure", exact: true }).click();
  await button(page, "Add domain").click();
  await dialog(page).getByLabel("Domain").fill(domainOf(team));
  await confirm(page, team.Olga, "Add domain");
  const shownAs = (name) => page.getByRole("group", { name, exact: true }).locator("code").innerText();
  await expect(dialog(page)).toHaveCount(0);
  const record = { name: await shownAs("Name"), value: await shownAs("Value") };
  await button(page, "Verify").click();
  await confirm(page, team.Olga, "Verify");
  await expect(dialog(page).getByRole("alert")).toContainText("The TXT record was not found");
  await request.post(`${basePath}/api/dev/dns`, { data: record });
  await button(dialog(page), "Verify").click();
  await expect(page.getByText("Verified", { exact: true })).toBeVisible();

  await page.getByRole("combobox", { name: "Provider" }).selectOption("OpenID Connect");
  const provider = running(await startOidc(await shownAs("Redirect URI"), team.Olga));
  for (const secret of ["mistyped", provider.clientSecret]) {
    await button(page, "Enter the provider’s details").click();
    await page.getByLabel("Issuer URL").fill(provider.issuer);
    await page.getByLabel("Client ID").fill(provider.clientId);
    await page.getByLabel("Client secret").fill(secret);
    await confirm(page, team.Olga, "Save");
    await expect(dialog(page)).toHaveCount(0);
    await button(page, "Test sign-in").click();
    await expect(
      page.getByText(secret === "mistyped" ? "rejected the client ID or secret" : "The test sign-in worked"),
    ).toBeVisible();
  }
  await page.getByRole("switch", { name: "Require single sign-on" }).click();
  await confirm(page, team.Olga, "Turn on");
  await expect(page.getByRole("switch", { name: "Require single sign-on" })).toBeChecked();

  provider.person = person("Nina", domainOf(team));
  await startSignedOut(page, `${team.path}?q=nina`);
  await page.getByRole("link", { name: "Single sign-on" }).click();
  await leaveForProvider(page, provider.person.email);
  await expect(page.getByRole("row", { name: /Nina/ })).toContainText("Member");
  await expect(page).toHaveURL(`${team.path}?q=nina`);

  // A session from before is sent through the provider, and back.
  provider.person = team.Mia;
  await page.goto("about:blank");
  await page.context().clearCookies();
  const cameBack = page.waitForResponse(/sso\/callback/);
  await openAs(team.Mia, team.path);
  await cameBack;
  await expect(heading(page)).toHaveText("Members");

  // The provider's word alone does not open the account settings of someone with a second factor.
  provider.person = team.Olga;
  await startSignedOut(page, `${basePath}/sso`);
  await leaveForProvider(page, team.Olga.email);
  await expect(heading(page)).toHaveText("Members");
  await page.goto(`${basePath}/account`);
  await expect(page.getByLabel("Code", { exact: true })).toBeVisible();

  provider.stop();
  await startSignedOut(page, setUpPath(team));
  await signIn(page, team.Olga);
  await page.getByLabel("Code", { exact: true }).fill(fixtureCode());
  await button(page, "Verify").click();
  await page.getByRole("switch", { name: "Require single sign-on" }).click();
  await confirm(page, team.Olga, "Turn off");
  await expect(page.getByRole("switch", { name: "Require single sign-on" })).not.toBeChecked();
});

test("SAML: metadata is uploaded, tested and required, and an expiring certificate is warned of", async ({
  page,
  request,
  makeTeam,
  openAs,
  running,
  basePath,
}) => {
  const team = await makeTeam({ Olga: "owner" });
  await proveDomain(team, request, basePath);
  const provider = running(await startSaml((await team.rest(team.Olga, "GET", "/sso")).acsUrl, team.Olga, 10));
  await page.setViewportSize({ width: 360, height: 740 });
  await openAs(team.Olga, setUpPath(team));
  await button(page, "Enter the provider’s details").click();
  await page.getByLabel("Metadata").fill("<html></html>");
  await confirm(page, team.Olga, "Save");
  await expect(dialog(page).getByRole("alert")).toContainText("not the metadata");
  const buffer = await (await request.get(`${provider.url}/metadata`)).body();
  await page.getByLabel("Upload a file").setInputFiles({ name: "idp.xml", mimeType: "text/xml", buffer });
  await expect(page.getByLabel("Metadata")).toHaveValue(/EntityDescriptor/);
  await button(dialog(page), "Save").click();
  await expect(page.getByText("certificate is valid until")).toBeVisible();
  await button(page, "Test sign-in").click();
  await button(page, "Go back").click();
  await expect(page.getByRole("region", { name: "Test it" })).toContainText(team.Olga.email);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await page.getByRole("switch", { name: "Require single sign-on" }).click();
  await confirm(page, team.Olga, "Turn on");
  // With one factor the owner is held to it too. Their fresh sign-in then stands in for the password.
  await button(page, "Go back").click();
  await page.getByRole("switch", { name: "Require single sign-on" }).click();
  await button(dialog(page), "Turn off").click();
  await expect(page.getByRole("switch", { name: "Require single sign-on" })).not.toBeChecked();
});

test("SAML: a newcomer joins, and every bad answer gets a page that says why", async ({
  page,
  request,
  makeTeam,
  running,
  basePath,
}) => {
  const [team, other] = [await makeTeam({ Olga: "owner", Mia: "member" }), await makeTeam({ Olga: "owner" })];
  await Promise.all([team, other].map((each) => proveDomain(each, request, basePath)));
  const nina = person("Nina", domainOf(team));
  const provider = running(await startSaml((await team.rest(team.Olga, "GET", "/sso")).acsUrl, nina));
  await team.rest(team.Olga, "PUT", "/sso", {
    protocol: "saml",
    metadata: `${provider.url}/metadata`,
    password: team.Olga.password,
  });
  await team.remove(team.Mia);

  async function signInWith(changes) {
    Object.assign(provider, { person: nina, options: {}, alter: (xml) => xml }, changes);
    await page.context().setExtraHTTPHeaders(ownAddress());
    await leaveForProvider(page, nina.email);
    if (changes.inOtherBrowser) {
      await expect(button(page, "Go back")).toBeVisible();
      await page.context().clearCookies();
    }
    await button(page, "Go back").click();
  }
  const withForgedAssertion = (xml) =>
    xml.replace(
      /<saml:Assertion.*<\/saml:Assertion>/s,
      (signed) => signed.replace(/<Signature.*<\/Signature>/s, "").replaceAll("nina@", "olga@") + signed,
    );
  const refusals = [
    ["in none of the organization’s verified domains", { person: other.Olga }],
    ["in none of the organization’s verified domains", { person: person("Sub", `sub.${domainOf(team)}`) }],
    ["signature does not match", { alter: (xml) => xml.replaceAll("nina@", "olga@") }],
    ["signature does not match", { alter: withForgedAssertion }],
    ["signature does not match", { options: await makeCertificate(1) }],
    ["was not signed", { alter: (xml) => xml.replace(/<Signature.*<\/Signature>/s, "") }],
    ["has expired", { options: { lifetimeInSeconds: -600 } }],
    ["SHA-1", { options: { signatureAlgorithm: "rsa-sha1", digestAlgorithm: "sha1" } }],
    ["was not valid", { options: { audience: "urn:another-service" } }],
    ["did not start here", { options: { inResponseTo: "_another-request" } }],
    ["another browser", { inOtherBrowser: true }],
    ["You were removed", { person: team.Mia }],
  ];
  await page.goto(`${basePath}/sso`);
  for (const [cause, changes] of refusals) {
    await signInWith(changes);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  expect((await team.rest(team.Olga, "GET", "/members")).total).toBe(1);

  await signInWith({ options: { signResponse: true, signAssertion: false } });
  await expect(page.getByRole("row", { name: /Nina/ })).toContainText("Member");
  await page.goto(`${provider.url}/again`);
  await button(page, "Go back").click();
  await expect(page.getByRole("alert")).toContainText("already used");
});

test("a newcomer to a full organization is told so", async ({ page, request, makeTeam, running, basePath }) => {
  const team = await makeTeam({ Olga: "owner" });
  const asProduct = { headers: { authorization: "Bearer rcp_for-tests" }, data: { seats: 1 } };
  await expect(await request.patch(`${basePath}/api/v1/product/organizations/${team.id}`, asProduct)).toBeOK();
  await proveDomain(team, request, basePath);
  const provider = running(
    await startOidc((await team.rest(team.Olga, "GET", "/sso")).redirectUri, person("Nina", domainOf(team))),
  );
  const { issuer, clientId, clientSecret } = provider;
  await team.rest(team.Olga, "PUT", "/sso", {
    protocol: "oidc",
    issuer,
    clientId,
    clientSecret,
    password: team.Olga.password,
  });
  await page.goto(`${basePath}/sso`);
  await leaveForProvider(page, provider.person.email);
  await expect(page.getByRole("alert")).toContainText("no free seat");
  await expectAccessible(page);
});

test("someone at a domain that lets them joins from their first page", async ({
  page,
  request,
  makeTeam,
  openAs,
  basePath,
}) => {
  const team = await makeTeam({ Olga: "owner", Gil: null });
  const id = await proveDomain(team, request, basePath);
  await team.rest(team.Olga, "PATCH", `/domains/${id}`, { autoJoin: true, password: team.Olga.password });
  await openAs(team.Gil, `${basePath}/`);
  await page.getByRole("button", { name: /^Join/ }).click();
  await expect(page.getByRole("row", { name: /Gil/ })).toContainText("Member");
});

test("the demo has a provider of its own", async ({ page, basePath }) => {
  await page.goto(`${basePath}/sso`);
  await leaveForProvider(page, `${crypto.randomUUID()}@acme.example`);
  await button(page, "Sign in").click();
  await expect(page).toHaveURL(/acme\/members/);
});

import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

const usualPeople = { Olga: "owner", Adam: "admin", Alice: "admin", Mia: "member", Max: "member" };

export const test = base.extend({
  basePath: ["", { option: true }],

  // Every test also fails on an uncaught error or a breach of the content security policy.
  context: async ({ context }, use) => {
    const problems = [];
    context.on("weberror", (error) => problems.push(error.error().message));
    context.on(
      "console",
      (message) => message.text().includes("Content Security Policy") && problems.push(message.text()),
    );
    await use(context);
    expect(problems).toEqual([]);
  },

  /** Makes a fresh organization. `people` maps a name to a role, or to a fixture person. */
  makeTeam: async ({ request, baseURL, basePath }, use) => {
    await use(async (people = usualPeople, settings = {}) => {
      const specs = Object.entries(people).map(([name, spec]) => ({
        name,
        ...(spec?.constructor === Object ? spec : { role: spec }),
      }));
      const response = await request.post(`${basePath}/api/dev/fixture`, { data: { people: specs, ...settings } });
      expect(response.status(), await response.text()).toBe(200);
      const { organization, people: made } = await response.json();
      const rest = async (as, method, path, data) => {
        const headers = { cookie: as.cookie, origin: baseURL };
        const answer = await request.fetch(`${basePath}/api/v1/organizations/${organization.id}${path}`, {
          method,
          headers,
          data,
        });
        expect(answer.ok(), await answer.text()).toBe(true);
        return answer.status() === 204 ? undefined : answer.json();
      };
      const [owner] = made;
      return {
        ...Object.fromEntries(Object.keys(people).map((name, index) => [name, made[index]])),
        ...organization,
        path: `${basePath}/app/${organization.slug}/members`,
        rest,
        setRole: (person, role) => rest(owner, "PATCH", `/members/${person.userId}/role`, { role }),
        roleOf: async (person) => (await rest(owner, "GET", `/members/${person.userId}`)).role,
        remove: (person) => rest(owner, "DELETE", `/members/${person.userId}`),
      };
    });
  },

  mailTo: async ({ request, basePath }, use) => {
    await use(async (to) => (await (await request.get(`${basePath}/api/dev/mail`, { params: { to } })).json()).items);
  },

  /** Opens a path, signed in as a fixture person. */
  openAs: async ({ page, baseURL }, use) => {
    await use(async (person, path, tab = page) => {
      const [name, value] = person.cookie.split("=");
      await tab.context().addCookies([{ name, value, url: baseURL }]);
      await tab.goto(path);
    });
  },
});

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    // Otherwise each check opens a tab of its own, which only frames from other origins need, and lists all that passed.
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"])
    // Popups are portalled out of the landmarks, as is usual, which only this advisory rule minds.
    .disableRules((await page.locator(".popup:visible").count()) > 0 ? ["region"] : [])
    .analyze();
  expect(
    violations.map(({ id, nodes }) => ({ id, nodes: nodes.map(({ html, failureSummary }) => html + failureSummary) })),
  ).toEqual([]);
}

export async function expectNoSidewaysScroll(page) {
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth),
  ).toBeLessThanOrEqual(0);
}

/** Checks the page, and then each dialog that it opens, up to `most`. */
export async function expectAccessibleWithDialogs(page, most = 10) {
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  for (const opener of (await page.locator("main [aria-haspopup=dialog]").all()).slice(0, most)) {
    await opener.click();
    const dialog = page.getByRole("dialog");
    await expect(dialog).toBeVisible();
    await expect(dialog.getByRole("status").filter({ hasText: /./ })).toHaveCount(0);
    await expectAccessible(page);
    expect(await dialog.evaluate((popup) => popup.scrollWidth - popup.clientWidth)).toBe(0);
    await dialog.getByRole("button").last().click();
  }
}

/** A client address of its own, so that tests do not share the sign-in limit. */
export const ownAddress = () => ({
  "cf-connecting-ip": `2001:db8:${crypto.randomUUID().slice(9, 23).replaceAll("-", ":")}::1`,
});

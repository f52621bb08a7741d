import { expect } from "@playwright/test";

export const updateRoleUrl = "**/api/rpc/organization/updateRole";
export const listMembersUrl = "**/api/rpc/organization/listMembers";

export const bodyRows = (page) => page.locator("tbody").getByRole("row");
export const rowOf = (page, person) => page.getByRole("row").filter({ hasText: person.email });
export const selectOf = (page, person) => rowOf(page, person).getByRole("combobox");
export const option = (page, label) => page.getByRole("option", { name: new RegExp(`^${label}`) });
export const toasts = (page) => page.getByRole("region", { name: "Status messages" }).getByRole("dialog");

export async function choose(page, person, label) {
  await selectOf(page, person).click();
  await option(page, label).click();
}

/** The inputs of the role changes that the page sends from now on. */
export function recordChanges(page) {
  const sent = [];
  page.on("request", (request) => request.url().endsWith("/updateRole") && sent.push(request.postDataJSON().json));
  return sent;
}

/** Holds matching requests until the returned function is called with what to do with them. */
export async function hold(page, url) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(url, async (route) => (await promise)(route));
  return (answer = (route) => route.continue()) => resolve(answer);
}

export const failWith = (status, code) => (route) =>
  route.fulfill({ status, json: { json: { defined: false, code, status, message: "English from the server" } } });

/** Waits out the refetch that follows connecting, so that whatever shows later came over the connection. */
export async function openLive(page, openAs, person, path) {
  let fetches = 0;
  page.on("response", (response) => response.url().endsWith("/listMembers") && fetches++);
  await openAs(person, path);
  await expect.poll(() => fetches).toBeGreaterThanOrEqual(2);
}

export async function actOn(page, name, action) {
  await page.getByRole("button", { name: `Actions for ${name}` }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

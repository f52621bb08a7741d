import { button, dialog, heading, signIn } from "./support/accounts.ts";
import { expect, ownAddress, test } from "./support/fixtures.ts";
import { toasts } from "./support/members-page.ts";

const people = { Olga: "owner", Adam: "admin", Mia: { role: "member", department: "Sales" }, Guest: null };
const invitations = (page) => page.getByRole("list", { name: "Invitations" }).getByRole("listitem");
const invite = async (team) =>
  (await team.rest(team.Adam, "POST", "/invitations", { emails: [team.Guest.email], role: "member" })).items[0].id;

test("a pasted list is invited; a bad address or a member is named and the rest stay in the form", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam(people, { switchedOn: ["billing"] });
  await openAs(team.Adam, `${team.path}/invitations`);
  await expect(page.getByText("No open invitations")).toBeVisible();
  await button(page, "Invite people").click();
  await expect(dialog(page).getByLabel("Role").getByRole("option")).toHaveText(["Admin", "Member"]);
  await dialog(page).getByLabel("Role").selectOption("Admin");
  await dialog(page).getByLabel("Department").selectOption("Sales");

  const good = "Lee, Ann <Ann@Example.com>; bo@example.com\ncy@example.com";
  const addresses = page.getByLabel("Email addresses");
  for (const bad of ["pat.example.com", team.Mia.email]) {
    await addresses.fill(`${good}, ${bad}`);
    await button(page, "Send invitations").click();
    await expect(page.getByRole("alert")).toContainText(bad);
    await expect(addresses).toHaveValue(`${good}, ${bad}`);
  }
  await addresses.fill(good);
  await button(page, "Send invitations").click();
  await expect(toasts(page)).toHaveText("3 invitations sent.");
  await expect(invitations(page)).toHaveCount(3);
  await expect(invitations(page).filter({ hasText: "ann@example.com" })).toContainText(
    "PendingAdmin · Sales · Invited by Adam",
  );

  await button(page, "Cancel bo@example.com").click();
  await expect(invitations(page)).toHaveCount(2);
});

test("an undelivered invitation says so and can be resent", async ({ page, request, makeTeam, openAs, mailTo }) => {
  const team = await makeTeam(people);
  const outage = (code) => request.post("/api/dev/mail/outage", { data: { to: team.Guest.email, code } });
  await outage("E_RECIPIENT_SUPPRESSED");
  await invite(team);
  await openAs(team.Adam, team.path);
  await page.getByRole("link", { name: "Invitations" }).click();
  await expect(invitations(page)).toContainText("Undelivered");
  await outage(null);
  await page.getByRole("button", { name: "Resend" }).click();
  await expect(invitations(page)).toContainText("Pending");
  await expect.poll(() => mailTo(team.Guest.email)).toHaveLength(1);
});

test("the link takes someone on the wrong account through sign-in, and they can decline", async ({
  page,
  context,
  makeTeam,
  openAs,
}) => {
  await context.setExtraHTTPHeaders(ownAddress());
  const team = await makeTeam(people);
  await openAs(team.Mia, `/invitations/${await invite(team)}`);
  await expect(page.getByRole("alert")).toContainText(`You are signed in as ${team.Mia.email}`);
  await button(page, "Sign out").click();
  await page.getByRole("link", { name: "Sign in" }).click();
  await signIn(page, team.Guest);
  await button(page, "Decline").click();
  await expect(heading(page)).toHaveText("This invitation has been declined");
});

test("the link says why it fails, and the first-run page finds a waiting invitation", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam(people);
  await invite(team);
  await openAs(team.Guest, "/");
  await page.getByRole("link", { name: "View" }).click();
  await expect(button(page, "Accept invitation")).toBeVisible();
  await team.setRole(team.Adam, "member");
  await button(page, "Accept invitation").click();
  await expect(heading(page)).toHaveText("This invitation has been cancelled");
  await page.goto("/invitations/unknown");
  await expect(heading(page)).toHaveText("This invitation does not exist");
  await page.route("**/invitations/get", (route) => route.fulfill({ json: { json: { status: "expired" } } }));
  await page.reload();
  await expect(heading(page)).toHaveText("This invitation has expired");
});

test("a new organization's invitations beyond the hour's share are shown as waiting", async ({
  page,
  makeTeam,
  openAs,
  baseURL,
}) => {
  const { Olga } = await makeTeam({ Olga: "owner" });
  const post = (path, data) =>
    page.request.post(`/api/v1/organizations${path}`, { data, headers: { cookie: Olga.cookie, origin: baseURL } });
  const slug = `new-${Olga.userId.slice(0, 8)}`;
  await post("", { name: "New", slug });
  await post(`/${slug}/invitations`, {
    emails: Array.from({ length: 100 }, (_, index) => `${index}@${slug}.example.com`),
    role: "member",
  });
  await post(`/${slug}/invitations`, { emails: [`late@${slug}.example.com`], role: "member" });
  await openAs(Olga, `/app/${slug}/members/invitations`);
  await expect(invitations(page).first()).toContainText(/late@.*Waiting.*It will be sent in 1 minute/);
});

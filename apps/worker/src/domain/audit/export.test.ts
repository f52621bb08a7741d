import { env } from "cloudflare:workers";
import { chainNext, chainStart, isSignedBy } from "@repo/seal";
import { expect, test } from "vitest";
import { countingCalls } from "../../testing/d1.ts";
import { verdict } from "../../testing/requests.ts";
import { makeTeam } from "../../testing/team.ts";

const linesOf = ({ text }) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("JSON Lines holds every entry once, oldest first, chained to a signed head", async () => {
  const team = await makeTeam(undefined, { fill: 3997 });
  const response = await team.rest(team.owner, "GET", "/audit/export?format=jsonl");
  const lines = linesOf(response);

  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-disposition": `attachment; filename="${team.slug}-audit.jsonl"`,
    "x-entry-count": "4000",
  });
  expect(lines.map(({ seq }) => seq)).toEqual(Array.from({ length: 4000 }, (_, index) => index + 1));
  expect(lines.filter(({ head }) => head)).toEqual([lines[0]]);
  let hash = await chainStart(team.id);
  for (const line of lines) hash = await chainNext(hash, line);
  expect(lines[0].head).toMatchObject({ format: "rolecall-audit-v1", seq: 4000, hash });
  expect(await isSignedBy(lines[0].head, (await team.call(team.owner, "audit.verify")).body.publicKey)).toBe(true);
});

test("a filtered export has only the matching entries, and no head", async () => {
  const team = await makeTeam();
  const response = await team.rest(team.owner, "GET", `/audit/export?format=jsonl&targetId=${team.admin.userId}`);
  expect(linesOf(response)).toMatchObject([{ seq: 2 }]);
  expect([linesOf(response)[0].head, response.headers.get("x-entry-count")]).toEqual([undefined, "1"]);
  expect((await team.rest(team.owner, "GET", "/audit/export?format=jsonl&action=access.denied")).text).toBe("");
});

test("an export from a date does not read its earlier stretches again", async () => {
  const team = await makeTeam(undefined, { fill: 9000 });
  const counting = countingCalls();
  await team.rest(team.owner, "GET", "/audit/export?from=2020-01-01", undefined, counting);
  const [last] = await env.DB.batch(counting.calls.at(-1).statements);
  expect(last.meta.rows_read).toBeLessThan(4100);
});

test("no CSV cell runs as a formula, and quotes and line breaks stay in their cell", async () => {
  const names = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "＝1", 'Say "hi",\nthere'];
  const team = await makeTeam({ owner: "owner", ...Object.fromEntries(names.map((name) => [name, "member"])) });
  await team.call(team.owner, "organization.updateRole", {
    memberId: team["=1+1"].memberId,
    role: "admin",
    reason: "=cmd()",
  });

  const { text, headers } = await team.rest(team.owner, "GET", "/audit/export?format=csv");

  expect(headers.get("content-type")).toBe("text/csv; charset=utf-8");
  expect(text.split("\r\n")).toHaveLength(1 + 9 + 1);
  for (const name of [...names.slice(0, -1), "=cmd()"]) expect(text).toContain(`,"'${name}",`);
  expect(text).toContain(',"Say ""hi"",\nthere",');
});

test("a bad format or filter is named before any of the file is sent", async () => {
  const team = await makeTeam();
  for (const [query, field] of [
    ["format=pdf", "format"],
    ["from=soon", "from"],
    ["from=2030-01-02&to=2030-01-01", "from"],
  ]) {
    const { status, body } = await team.rest(team.owner, "GET", `/audit/export?${query}`);
    expect([status, body.data.problems[0].field]).toEqual([400, field]);
  }
  expect(verdict(await team.call(team.owner, "audit.export"))).toBe("400 BAD_REQUEST");
});

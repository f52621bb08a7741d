import { expect, test } from "vitest";
import { beforeCommit } from "../../testing/d1.ts";
import { verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const add = (team, name) => team.rest(team.admin, "POST", "/departments", { name });
const move = (team, person, departmentId, options) =>
  team.rest(team.admin, "PATCH", `/members/${person.userId}`, { departmentId }, options);

test("an admin sets anyone's department, their own included, whatever the role policy", async () => {
  const team = await makeTeam(undefined, { rolePolicy: "owners" });
  const sales = (await add(team, " Sales ")).body;
  for (const person of [team.owner, team.admin, team.admin]) {
    expect((await move(team, person, sales.id)).body).toMatchObject({
      department: { id: sales.id, name: "Sales" },
      version: 2,
    });
  }
  expect((await move(team, team.owner, null)).body.department).toBeNull();
  expect((await team.entries()).slice(1).map(({ before, after }) => [before.department, after.department])).toEqual([
    [null, "Sales"],
    [null, "Sales"],
    ["Sales", null],
  ]);
});

test("a duplicate name, the 1,001st department and another organization's are refused by name", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  const [{ body: sales }, { body: foreign }] = [
    await add(team, "Sales"),
    await add(other, "Sales"),
    await add(team, "Design"),
  ];
  expect((await add(team, "SALES")).body).toMatchObject({ code: "DUPLICATE_NAME", data: { subjects: ["SALES"] } });
  expect(verdict(await team.rest(team.admin, "PATCH", `/departments/${sales.id}`, { name: "design" }))).toBe(
    "400 DUPLICATE_NAME",
  );
  expect(verdict(await move(team, team.member, foreign.id))).toBe("404 DEPARTMENT_NOT_FOUND");
  expect(verdict(await team.rest(team.admin, "PATCH", `/departments/${foreign.id}`, { name: "x" }))).toBe(
    "404 DEPARTMENT_NOT_FOUND",
  );
  expect(verdict(await team.rest(team.admin, "DELETE", `/departments/${foreign.id}`))).toBe("404 DEPARTMENT_NOT_FOUND");

  const filler = JSON.stringify([...Array(997).keys()]);
  await rows(
    "insert into department (id, organization_id, name, created_at) select ?1 || value, ?1, value, 0 from json_each(?2)",
    team.id,
    filler,
  );
  expect(verdict(await add(team, "The thousandth"))).toBe("200");
  expect((await add(team, "One more")).body.message).toBe("This would pass the limit. (1,000)");
});

test("deleting a department gives each of its members an entry, one who joins it meanwhile included", async () => {
  const team = await makeTeam();
  const { id } = (await add(team, "Sales")).body;
  await move(team, team.member, id);
  await team.rest(
    team.owner,
    "DELETE",
    `/departments/${id}`,
    undefined,
    beforeCommit(() => move(team, team.admin, id)),
  );
  expect((await team.members()).map((member) => member.department_id)).toEqual([null, null, null]);
  const [deleted, ...moved] = (await team.entries()).slice(3);
  expect([deleted.action, ...moved.map((entry) => entry.target_name).sort()]).toEqual([
    "department.deleted",
    "admin",
    "member",
  ]);
});

test("a member cannot be put into a department that is deleted meanwhile", async () => {
  const team = await makeTeam();
  const { id } = (await add(team, "Sales")).body;
  const deleting = beforeCommit(() => team.rest(team.owner, "DELETE", `/departments/${id}`));
  expect(verdict(await move(team, team.member, id, deleting))).toBe("404 DEPARTMENT_NOT_FOUND");
});

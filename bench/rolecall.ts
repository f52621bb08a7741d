import type { Ask, Contender, Work } from "./contender.ts";
import { startBench } from "./harness.ts";

export async function startRolecall(delayMs: number, callers: number): Promise<Contender> {
  const bench = await startBench(delayMs);
  return {
    async organizationOf(size): Promise<Work> {
      const roles = ["owner", ...Array(callers).fill("admin"), ...Array(callers).fill("member")];
      const team = await bench.makeTeam(size - roles.length, roles);
      await bench.caughtUp(team);
      const [organizationId, people] = [team.organization.id, team.people.slice(1)];
      const ask = (caller: number, path: string, body?: object): Ask => ({
        url: `${bench.origin}/api/${path}`,
        cookie: people[caller]?.cookie ?? "",
        body,
      });
      return {
        changeRole: (caller, role) =>
          ask(caller, "rpc/organization/updateRole", {
            json: { organizationId, role, memberId: people[callers + caller]?.memberId },
          }),
        list: (query) => ask(0, `v1/organizations/${organizationId}/members?${new URLSearchParams(query)}`),

        identify: (caller) => [ask(caller, `v1/organizations/${team.organization.slug}/me`)],
        settled: () => bench.caughtUp(team),
        check: () =>
          ask(0, `v1/organizations/${organizationId}/check`, {
            userId: people[0]?.userId,
            permission: "member:update",
          }),
      };
    },
    stop: bench.stop,
  };
}

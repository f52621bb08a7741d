import { addResource } from "../../testing/resources.ts";

const resource = async (team) => ({ resourceId: await addResource(team, {}, team.member) });

export const cases = {
  "resources.list": { open: true },
  "resources.get": { input: resource, open: true },
  "resources.create": { input: () => ({ kind: "vault", name: "Keys" }), entry: "resource.created" },
  "resources.update": {
    input: async (team) => ({ ...(await resource(team)), name: "Renamed" }),
    entry: "resource.updated",
  },
  "resources.delete": { input: resource, entry: "resource.deleted" },
  "resources.listAssignments": { input: resource },
  "resources.assign": {
    input: async (team) => ({ ...(await resource(team)), userId: team.admin.userId }),
    entry: "resource.assigned",
  },
  "resources.unassign": {
    input: async (team) => ({ ...(await resource(team)), userId: team.member.userId }),
    entry: "resource.unassigned",
  },
};

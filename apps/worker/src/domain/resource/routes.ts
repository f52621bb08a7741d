import type { Routes } from "../../engine/routes.ts";
import { assign, unassign } from "./assign.ts";
import { createResource } from "./create.ts";
import { deleteResource } from "./delete.ts";
import { getResource, listResources } from "./list.ts";
import { listAssignments } from "./list-assignments.ts";
import { updateResource } from "./update.ts";

export const resourceRoutes = {
  "resources.list": listResources,
  "resources.get": getResource,
  "resources.create": createResource,
  "resources.update": updateResource,
  "resources.delete": deleteResource,
  "resources.listAssignments": listAssignments,
  "resources.assign": assign,
  "resources.unassign": unassign,
} satisfies Partial<Routes>;

import type { Routes } from "../../engine/routes.ts";
import { deleteUser, resetTwoFactor, setBan, signOutEverywhere } from "./act.ts";
import { createUser, importUsers } from "./create.ts";
import { getUser, listUsers } from "./list.ts";

export const userRoutes = {
  "product.createUser": createUser,
  "product.importUsers": importUsers,
  "product.listUsers": listUsers,
  "product.getUser": getUser,
  "product.updateUser": setBan,
  "product.deleteUser": deleteUser,
  "product.resetTwoFactor": resetTwoFactor,
  "product.signOutUser": signOutEverywhere,
} satisfies Partial<Routes>;

import type { Member } from "@repo/contract";

/** What can be done to a member, from their row's menu and their panel alike, with its label. */
export const actLabels = {
  role: "bulk.role",
  endNow: "temporary.endNow",
  makePermanent: "temporary.makePermanent",
  suspend: "suspension.suspend",
  restore: "suspension.restore",
  remove: "removal.submit",
} as const;

export type Act = keyof typeof actLabels;

export interface Acting {
  act: Act;
  member: Member;
}

export function actsOn({ can, group, until, suspended }: Member): Act[] {
  const mayChangeRole = can.changeRole && !group;
  const offered: Record<Act, unknown> = {
    role: mayChangeRole,
    endNow: mayChangeRole && until,
    makePermanent: mayChangeRole && until,
    suspend: can.suspend && !suspended,
    restore: can.suspend && suspended,
    remove: can.remove,
  };
  return (Object.keys(offered) as Act[]).filter((act) => offered[act]);
}

// Apart from the schemas, so that the page can import these without bundling zod.

/** A leading minus reverses the order. */
export const memberSorts = ["name", "-name", "joined", "-joined", "lastActive", "-lastActive"] as const;
export type MemberSort = (typeof memberSorts)[number];

export const memberStatuses = ["suspended", "temporary", "inactive", "no-two-factor"] as const;

export type MemberStatus = (typeof memberStatuses)[number];

/** The `departmentId` filter for members who have no department. */
export const noDepartment = "none";

export const limits = {
  defaultPageSize: 50,
  pageSize: 200,
  bodyBytes: 256 * 1024,
  nameLength: 200,
  reasonLength: 1000,
  searchLength: 320,
  members: 250_000,
  customRoles: 200,
  departments: 1000,
  groups: 1000,
  /** Groups that carry a role. */
  roleGroups: 100,
  groupMembers: 25_000,
  /** The memberships of such groups that one write reads, over all the people whom it concerns. */
  groupLinks: 100_000,
  /** Access reviews that an organization keeps, and those of them that are open. */
  reviews: 200,
  openReviews: 20,
  /** Of one review. */
  reviewedMembers: 10_000,
  reviewers: 50,
  scimTokens: 10,
  /** Of one SCIM user as it is stored, and of a request about a group. */
  scimUserBytes: 16 * 1024,
  /** Of one list of a SCIM user, such as `emails`. */
  scimListElements: 100,
  scimGroupBytes: 5 * 1024 * 1024,
  scimOperations: 1000,
  scimComparisons: 25,
  /** The log keeps this many requests that worked, and as many that failed. */
  scimLog: 200,
  slugLength: 64,
  rolePermissions: 1000,
  productPermissions: 200,
  modules: 100,
  moduleRoles: 50,
  moduleActions: 100,
  scopedResources: 100,
  checks: 100,
  importRows: 10_000,
  /** The unknown values of one column that an import tells of, and is told the meaning of. */
  importValues: 200,
  importBytes: 5 * 1024 * 1024,
  apiKeys: 200,
  webhooks: 20,
  passkeys: 20,
  domains: 50,
  /** Of an identity provider's metadata, and of any answer of its. */
  providerBytes: 200_000,
  /** How long before a provider's certificate expires its organization is warned. */
  certificateWarningDays: 30,
  passwordMinLength: 8,
  passwordMaxLength: 128,
  /** For how long a sign-in counts as proof. */
  proofMinutes: 15,
  /** Wrong guesses at one account in `guessMinutes`: by one client, and by all clients that it does not know. */
  passwordGuesses: 20,
  strangersPasswordGuesses: 30,
  knownClientsPasswordGuesses: 60,
  codeGuesses: 10,
  knownClientsCodeGuesses: 20,
  guessMinutes: 30,
  /** Links of one kind that are mailed to one address in an hour. */
  linkMails: 5,
  /** Without activity for this long, a member is inactive. */
  inactiveDays: 90,
  /** The words of a search that are looked for one by one. */
  searchWords: 8,
  /** Addresses or members named in one request. */
  bulk: 1000,
  /** Users or members in one request of an import from another system. */
  movedIn: 500,
  /** Members that one write may move, as when their department is deleted. */
  reassigned: 10_000,
  /** Rows of one kind, such as invitations, that one write ends along with someone's access. */
  dependents: 25_000,
  /** Entries that one write's denials leave. */
  denials: 50,
} as const;

export interface ErrorKind {
  status: number;
  /** Where REST answers with another status than RPC and Better Auth's routes. */
  restStatus?: number;
  message: string;
  /** The actor reached beyond their rights. Such a refusal is logged, and recorded in the trail. */
  isDenial?: true;
}

/** Every reason for which a rule says no. */
export const refusals = {
  FORBIDDEN: { isDenial: true, status: 403, message: "Your role does not allow this." },
  SELF_CHANGE: { isDenial: true, status: 400, restStatus: 403, message: "You cannot make this change to yourself." },
  OWNER_IMMUTABLE: { isDenial: true, status: 400, restStatus: 403, message: "An owner cannot be changed this way." },
  ROLE_ABOVE_YOURS: {
    isDenial: true,
    status: 403,
    message: "The old or the new role is beyond what you may give or take away.",
  },
  REAUTHENTICATION_REQUIRED: {
    isDenial: true,
    status: 403,
    message: "This needs your correct password, or a sign-in within the last 15 minutes.",
  },
  SUSPENDED: { isDenial: true, status: 403, message: "Your membership of this organization is suspended." },
  OUTLASTS_TERM: {
    isDenial: true,
    status: 403,
    message: "This would leave you or another admin with more once your temporary role has ended.",
  },
  MEMBER_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such member in this organization." },
  INVALID_ROLE: { status: 400, message: "The role must be the key of exactly one active role." },
  LAST_OWNER: {
    status: 409,
    message: "At least one owner is required. Transfer ownership first, or delete the organization.",
  },
  TWO_FACTOR_REQUIRED: { status: 409, message: "The new owner must turn on two-factor authentication first." },
  TWO_FACTOR_SETUP_REQUIRED: {
    status: 403,
    message: "Turn on two-factor authentication, or sign in with a passkey, first.",
  },
  NOT_AN_OWNER: { status: 400, message: "The billing contact must be an owner." },
  ALREADY_MEMBER: { status: 409, message: "Already a member of this organization." },
  EMAIL_NOT_VERIFIED: { status: 403, message: "Verify your e-mail address first." },
  WRONG_RECIPIENT: { status: 403, message: "This invitation is for another address." },
  INVITATION_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such invitation." },
  INVITATION_EXPIRED: { status: 409, message: "This invitation has expired." },
  INVITATION_CLOSED: { status: 409, message: "This invitation has already been accepted, declined or cancelled." },
  DEPARTMENT_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such department in this organization." },
  ROLE_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such role in this organization." },
  ROLE_IN_USE: { status: 409, message: "Members or invitations have this role. Name a replacement." },
  BUILT_IN_ROLE: {
    status: 400,
    message: "A built-in role cannot be edited or deleted. Viewer and Billing can be switched on and off.",
  },
  INVALID_PERMISSION: { status: 400, message: "That permission is unknown, or is for owners and admins alone." },
  UNKNOWN_PERMISSION: { status: 400, message: "There is no such permission or module action." },
  RESOURCE_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such resource in this organization." },
  MODULE_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such module in this organization." },
  SEAT_LIMIT: {
    status: 409,
    message: "The organization has too few seats left. Members and open invitations each hold one.",
  },
  ORGANIZATION_SUSPENDED: { status: 403, message: "This organization is suspended." },
  EXTERNAL_ID_TAKEN: { status: 409, message: "Another organization has that externalId." },
  NOT_RESTORABLE: {
    status: 409,
    message: "It was deleted more than 30 days ago, or none of its owners has an account.",
  },
  USER_NOT_FOUND: { status: 404, message: "There is no such user." },
  EMAIL_TAKEN: { status: 409, message: "Another account has that address." },
  ID_TAKEN: { status: 409, message: "Something else has that id." },
  ACCOUNT_TAKEN: { status: 409, message: "That social account signs in another user." },
  DELETED_SINCE: { status: 409, message: "It was imported before, and has been deleted since." },
  NO_OWNER: { status: 409, message: "None of its owners could be imported." },
  SIGN_UP_CLOSED: { status: 403, message: "Only invited addresses can sign up." },
  DOMAIN_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such domain in this organization." },
  DOMAIN_NOT_PROVEN: { status: 409, message: "Its TXT record was not found. DNS can take some minutes." },
  DOMAIN_TAKEN: { status: 409, message: "Another organization has verified that domain." },
  SSO_NOT_FOUND: { status: 404, message: "No single sign-on is set up for that." },
  SSO_NOT_TESTED: { status: 409, message: "An owner must sign in through the connection first." },
  SSO_REQUIRED: { status: 403, message: "This organization requires signing in through its identity provider." },
  SECOND_FACTOR_REQUIRED: { status: 403, message: "After single sign-on, this needs your own second factor too." },
  OUTSIDE_DOMAINS: { status: 403, message: "That address is in none of the organization's verified domains." },
  REMOVED_BEFORE: {
    status: 403,
    message: "You were removed from this organization. Only an invitation brings you back.",
  },
  ADDRESS_DISPUTED: { status: 409, message: "The identity provider has this address for another account." },
  ADDRESS_HELD_BY_SSO: { status: 409, message: "An organization of yours requires single sign-on for your address." },
  GROUP_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such group in this organization." },
  MANAGED_BY_GROUP: {
    status: 409,
    message: "A group sets this member's role. Change the group's role, or take them out of it.",
  },
  MANAGED_BY_PROVIDER: { status: 409, message: "This group's name and members are set at the identity provider." },
  GROUPS_CHANGED: { status: 409, message: "The order must name each group that carries a role, once." },
  REVIEW_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such access review in this organization." },
  REVIEW_COMPLETED: { status: 409, message: "This review has been completed already." },
  REVIEW_OPEN: { status: 409, message: "A review has a report once it is completed." },
  REVIEW_TOO_LARGE: {
    status: 400,
    message: "Review fewer roles at a time. One review covers at most this many members.",
  },
  NOBODY_TO_REVIEW: { status: 400, message: "Nobody holds those roles." },
  INVALID_REVIEWER: { status: 400, message: "A reviewer must be an admin or owner who is not suspended." },
  SCIM_TOKEN_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such SCIM token in this organization." },
  DEPROVISIONED: { status: 403, message: "Your identity provider has deactivated you for this organization." },
  NO_SEATS: { status: 409, message: "Every seat of this license is taken." },
  SEATS_IN_USE: { status: 409, message: "More seats than that are in use. Unassign some first." },
  SEATS_NOT_ALLOWED: { status: 400, message: "Only a license has seats." },
  ADMIN_ONLY: { status: 409, message: "This resource is for owners and admins alone." },
  NOT_TRAINING: { status: 400, message: "Only training can be completed." },
  TRAINING_COMPLETED: { status: 409, message: "Completed training stays on record." },
  API_KEY_NOT_FOUND: { status: 400, restStatus: 404, message: "There is no such API key in this organization." },
  WEBHOOK_NOT_FOUND: {
    status: 400,
    restStatus: 404,
    message: "There is no such webhook endpoint in this organization.",
  },
  INVALID_URL: { status: 400, message: "The url must be https, with a public host name and no user name or password." },
  REQUEST_PENDING: { status: 409, message: "A request for this member is open. Decide or withdraw it first." },
  REQUEST_NOT_FOUND: {
    status: 400,
    restStatus: 404,
    message: "There is no such open request: it may have been decided, or have lapsed.",
  },
  REQUEST_OUTDATED: { status: 409, message: "The temporary role that was asked for would have ended by now." },
  REQUESTER_LOST_RIGHTS: { status: 409, message: "The admin behind this request may no longer make the change." },
  APPROVAL_REQUIRED: {
    status: 409,
    message: "Making an admin takes an owner or a second admin. Promote one member at a time to ask for that.",
  },
  CANNOT_BE_OWNER: { status: 409, message: "An owner is never suspended or on a temporary role." },
  NOT_UNDOABLE: { status: 400, message: "Only a role or department change in this organization can be undone." },
  CHANGED_SINCE: { status: 409, message: "The member has been changed again since." },
  EDITED_MEANWHILE: { status: 409, message: "It is no longer as `expected` says: someone else has changed it." },
  DUPLICATE_NAME: { status: 400, message: "That name is already in use." },
  SLUG_TAKEN: { status: 409, message: "That slug belongs, or once belonged, to another organization." },
  LIMIT_EXCEEDED: { status: 400, message: "This would pass the limit." },
  LEVEL_SKIPPED: { status: 409, message: "A promotion must move up one level at a time." },
} satisfies Record<string, ErrorKind>;

export type Refusal = keyof typeof refusals;

export function isDenial(refusal: Refusal): boolean {
  return "isDenial" in refusals[refusal];
}

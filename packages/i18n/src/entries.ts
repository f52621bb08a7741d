import type { TFunction } from "i18next";
import { lookUp, permissionName, roleName } from "./wording.ts";

type Values = Record<string, unknown> | null;

interface WordableEntry {
  action: string;
  via: string;
  actor: { name: string; userId?: string } | null;
  target: { name: string; userId?: string } | null;
  before: Values;
  after: Values;
}

export interface WordedEntry {
  sentence: string;
  before?: string | undefined;
  after?: string | undefined;
  /** Why an attempt was refused. */
  cause?: string | undefined;
}

function text(values: Values, field: string): string | undefined {
  const value = values?.[field];
  return typeof value === "string" ? value : undefined;
}

function wordValues(t: TFunction, values: Values, action?: string): string | undefined {
  if (!values) return undefined;
  const role = text(values, "role");
  const until = text(values, "until");
  const rolePolicy = text(values, "rolePolicy");
  const contact = text(values.billingContact as Values, "name");
  const newRole = text(values, "newRole");
  const parts = [
    lookUp(t, `reviews.decision.${text(values, "decision")}`),
    newRole && roleName(t, newRole, text(values, "newRoleLabel")),
    "decision" in values && text(values, "note"),
    (action === "review.started" || action === "review.reminded") &&
      t("reviews.dueUtc", { date: new Date(text(values, "dueAt") ?? 0) }),
    action === "review.updated" && t(values.repeats ? "reviews.quarterly" : "reviews.once"),
    action === "review.skipped" && lookUp(t, `error.${text(values, "code")}`),
    (action === "group.updated" || action === "group.created" || action === "group.deleted") && text(values, "group"),
    role && roleName(t, role, text(values, "roleLabel")),
    "department" in values && (text(values, "department") ?? t("members.noDepartment")),
    role && action?.startsWith("team.") && "group" in values && t("groups.setBy", { group: text(values, "group") }),
    Array.isArray(values.groups) && action === "group.reordered" && values.groups.map(({ group }) => group).join(", "),
    text(values, "userName"),
    values.active === false && "userName" in values && t("scim.inactive"),
    text(values, "name"),
    text(values, "slug"),
    Array.isArray(values.permissions) &&
      values.permissions.map((permission) => permissionName(t, permission)).join(", "),
    values.active === false && role && t("roles.off"),
    text(values, "resource"),
    text(values, "origin"),
    text(values, "domain"),
    values.autoJoin === true && t("domains.autoJoin"),
    text(values, "issuer"),
    typeof values.requireSso === "boolean" && t(values.requireSso ? "requireSso.on" : "requireSso.off"),
    until && t("temporary.until", { date: new Date(until) }),
    typeof values.requireApproval === "boolean" && t(values.requireApproval ? "approval.on" : "approval.off"),
    typeof values.requireTwoFactor === "boolean" &&
      t(values.requireTwoFactor ? "requireTwoFactor.on" : "requireTwoFactor.off"),
    Object.keys(values).length === 1 && text(values, "email"),
    "suspended" in values &&
      action === "organization.updated" &&
      t(values.suspended ? "terms.suspended" : "terms.active"),
    values.seats === null && action === "organization.updated" && t("terms.noSeatLimit"),
    "externalId" in values &&
      action === "organization.updated" &&
      t("form.labelled", { label: t("terms.externalId"), value: text(values, "externalId") ?? "–" }),
    values.readOnly === true && t("keys.readOnly"),
    lookUp(t, `webhookOff.${text(values, "disabled")}`),
    values.kind === "training" && lookUp(t, `assignment.${text(values, "status")}`),
    values.adminOnly === true && t("resources.adminOnly"),
    typeof values.seats === "number" && t("resources.seatCount", { count: values.seats }),
    Array.isArray(values.roles) &&
      values.roles.map((moduleRole) => `${moduleRole.name} (${moduleRole.actions.join(", ")})`).join(", "),
    text(values, "moduleName"),
    text(values, "moduleRoleName"),
    Array.isArray(values.resourceIds) && t("moduleRoles.scopeCount", { count: values.resourceIds.length }),
    rolePolicy && lookUp(t, `rolePolicy.${rolePolicy}`),
    contact && t("form.labelled", { label: t("settings.billingContact"), value: contact }),
  ];
  return parts.filter(Boolean).join(" · ") || undefined;
}

export function actionName(t: TFunction, action: string): string {
  return lookUp(t, `action.${action}`) ?? action;
}

/** An entry names its actor only if that is a person. Any other is told by the way in. */
function actorName(t: TFunction, { actor, via }: WordableEntry): string {
  return actor?.name ?? lookUp(t, `actor.${via}`) ?? t("app.name");
}

function userEvent({ action, via, after }: WordableEntry): string {
  if (via === "account") return action === "user.created" ? "user.signedUp" : "user.changedOwn";
  if (action === "user.updated") return after?.banned ? "team.member.banned" : "team.member.unbanned";
  return action === "user.created" || action === "user.deleted" ? action : action.replace("user.", "team.member.");
}

/**
 * An entry in the reader's language, for the page and for mail. `personal` speaks to its target;
 * `people` above one stands for a whole write of such entries.
 */
export function wordEntry(t: TFunction, entry: WordableEntry, { personal = false, people = 1 } = {}): WordedEntry {
  const { action, before, after } = entry;
  const names = {
    actor: actorName(t, entry),
    target: entry.target?.name ?? text(after?.member as Values, "name") ?? text(after ?? before, "email"),
    review: text(after ?? before, "review"),
    group: text(after ?? before, "group"),
  };
  if (action === "access.denied") {
    const cause = lookUp(t, `denial.${text(after, "code")}`) ?? text(after, "code");
    const attempt = { ...names, action: actionName(t, text(after, "attempted") ?? "") };
    return {
      sentence: names.target ? t("entry.deniedFor", attempt) : t("entry.denied", attempt),
      after: wordValues(t, after),
      cause: [cause, typeof after?.count === "number" && t("entry.repeats", { total: after.count })]
        .filter(Boolean)
        .join(" "),
    };
  }
  if (action === "team.role.changed" && entry.via === "system") {
    return { sentence: t("entry.roleEnded", names), before: wordValues(t, before), after: wordValues(t, after) };
  }
  if (action.startsWith("user.")) return { sentence: lookUp(t, `entry.${userEvent(entry)}`, names) ?? action };
  const several = people > 1 ? lookUp(t, `entryMany.${action}`, { ...names, count: people }) : undefined;
  if (several) return { sentence: several, after: wordValues(t, after) };
  if (action === "team.member.added" && entry.via === "operator")
    return { sentence: t("entry.addedByOperator", names), after: wordValues(t, after, action) };
  const isOwn = entry.actor?.userId !== undefined && entry.actor.userId === entry.target?.userId;
  const sentence =
    (isOwn && lookUp(t, `entryOwn.${action}`, names)) ||
    (personal && lookUp(t, `entryYou.${action}`, names)) ||
    lookUp(t, `entry.${action}`, names);
  return { sentence: sentence ?? action, before: wordValues(t, before, action), after: wordValues(t, after, action) };
}

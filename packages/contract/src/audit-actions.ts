export type { Action } from "@repo/policy/actions";
export { type AuditAction, auditActions } from "@repo/policy/actions";

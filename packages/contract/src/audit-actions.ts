export { type AuditAction, auditActions } from "@repo/policy/actions";

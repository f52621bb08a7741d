CREATE TABLE `repeated_denial` (
	`id` text PRIMARY KEY NOT NULL,
	`organization_id` text NOT NULL,
	`entry` text NOT NULL,
	`repeats` integer NOT NULL,
	`since` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `mail_count` (
	`day` integer NOT NULL,
	`organization_id` text NOT NULL,
	`mails` integer NOT NULL,
	PRIMARY KEY(`day`, `organization_id`)
);
--> statement-breakpoint
CREATE TABLE `trail_behind` (
	`organization_id` text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE `trail_check` (
	`organization_id` text PRIMARY KEY NOT NULL,
	`due_at` integer NOT NULL,
	`prune_at` integer DEFAULT 0 NOT NULL,
	`first_bad_seq` integer
);
--> statement-breakpoint
CREATE INDEX `trail_prune_due` ON `trail_check` (`prune_at`);--> statement-breakpoint
CREATE INDEX `trail_check_due` ON `trail_check` (`due_at`);--> statement-breakpoint
CREATE INDEX `trail_check_failed` ON `trail_check` (`organization_id`) WHERE first_bad_seq is not null;--> statement-breakpoint
CREATE TABLE `quota_guard` (
	`fits` integer NOT NULL,
	CONSTRAINT "over_quota" CHECK(fits)
);
--> statement-breakpoint
ALTER TABLE `delivery` ADD `due_at` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `delivery` ADD `first_tried_at` integer;--> statement-breakpoint
ALTER TABLE `delivery` ADD `digests` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `delivery` ADD `reminders` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE INDEX `delivery_to_admin` ON `delivery` (`organization_id`,`address`,`seq`) WHERE kind in ('admin', 'digest');--> statement-breakpoint
ALTER TABLE `product_webhook` ADD `failing_since` integer;--> statement-breakpoint
ALTER TABLE `product_webhook` ADD `rests_until` integer;--> statement-breakpoint
ALTER TABLE `webhook` ADD `failing_since` integer;--> statement-breakpoint
ALTER TABLE `webhook` ADD `rests_until` integer;--> statement-breakpoint
ALTER TABLE `member` ADD `yields_until` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE INDEX `member_role_ends` ON `member` (`role_until`) WHERE role_until is not null;--> statement-breakpoint
ALTER TABLE `organization` ADD `created_by` text;--> statement-breakpoint
ALTER TABLE `organization` ADD `purged_at` integer;--> statement-breakpoint
CREATE INDEX `organization_by_creator` ON `organization` (`created_by`) WHERE created_by is not null and purged_at is null;--> statement-breakpoint
CREATE INDEX `organization_to_purge` ON `organization` (`deleted_at`) WHERE deleted_at is not null and purged_at is null;--> statement-breakpoint
CREATE INDEX `session_by_expiry` ON `session` (`expires_at`);--> statement-breakpoint
CREATE INDEX `session_by_active_organization` ON `session` (`active_organization_id`) WHERE active_organization_id is not null;--> statement-breakpoint
CREATE INDEX `invitation_by_expiry` ON `invitation` (`expires_at`);--> statement-breakpoint
CREATE INDEX `request_ends` ON `role_request` (`expires_at`);--> statement-breakpoint
CREATE TRIGGER trail_falls_behind AFTER INSERT ON audit_entry WHEN NOT EXISTS (SELECT 1 FROM trail_behind WHERE organization_id = NEW.organization_id) BEGIN INSERT INTO trail_behind VALUES (NEW.organization_id); END;--> statement-breakpoint
INSERT INTO trail_behind SELECT id FROM (SELECT id FROM organization UNION ALL SELECT 'product') trail WHERE (SELECT max(seq) FROM audit_entry WHERE organization_id = trail.id) > coalesce((SELECT seq FROM trail_cursor WHERE organization_id = trail.id), 0);--> statement-breakpoint
-- The first checks are spread over a week.
INSERT INTO trail_check (organization_id, due_at, prune_at) SELECT organization_id, unixepoch() * 1000 + abs(random() % 604800000), unixepoch() * 1000 + abs(random() % 604800000) FROM trail_cursor;

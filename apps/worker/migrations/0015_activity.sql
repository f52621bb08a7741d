CREATE TABLE `status_count` (
	`organization_id` text NOT NULL,
	`status` text NOT NULL,
	`members` integer NOT NULL,
	PRIMARY KEY(`organization_id`, `status`)
);
--> statement-breakpoint
ALTER TABLE `member` ADD `last_active_at` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `member` ADD `is_active` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `member` ADD `has_two_factor` integer DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX `member_going_inactive` ON `member` (`last_active_at`) WHERE is_active = 1;--> statement-breakpoint
CREATE INDEX `member_by_activity` ON `member` (`organization_id`,`last_active_at`,`id`,`name_key`,`email_key`);--> statement-breakpoint
CREATE INDEX `member_by_role_activity` ON `member` (`organization_id`,`role`,`last_active_at`,`id`);--> statement-breakpoint
CREATE INDEX `member_suspended_by_name` ON `member` (`organization_id`,`name_key`,`id`) WHERE suspended = 1;--> statement-breakpoint
CREATE INDEX `member_temporary_by_name` ON `member` (`organization_id`,`name_key`,`id`) WHERE role_until is not null;--> statement-breakpoint
CREATE INDEX `member_suspended_by_joined` ON `member` (`organization_id`,`created_at`,`id`) WHERE suspended = 1;--> statement-breakpoint
CREATE INDEX `member_temporary_by_joined` ON `member` (`organization_id`,`created_at`,`id`) WHERE role_until is not null;--> statement-breakpoint
CREATE INDEX `member_suspended_by_activity` ON `member` (`organization_id`,`last_active_at`,`id`) WHERE suspended = 1;--> statement-breakpoint
CREATE INDEX `member_temporary_by_activity` ON `member` (`organization_id`,`last_active_at`,`id`) WHERE role_until is not null;--> statement-breakpoint
CREATE INDEX `member_inactive_by_name` ON `member` (`organization_id`,`name_key`,`id`) WHERE is_active = 0;--> statement-breakpoint
CREATE INDEX `member_one_factor_by_name` ON `member` (`organization_id`,`name_key`,`id`) WHERE has_two_factor = 0;--> statement-breakpoint
UPDATE member SET has_two_factor = 1 WHERE user_id IN (SELECT id FROM user WHERE two_factor_enabled OR has_verifying_passkey);--> statement-breakpoint
INSERT INTO status_count SELECT organization_id, 'suspended', count(*) FROM member WHERE member.suspended GROUP BY organization_id UNION ALL SELECT organization_id, 'temporary', count(*) FROM member WHERE (member.role_until IS NOT NULL) GROUP BY organization_id UNION ALL SELECT organization_id, 'inactive', count(*) FROM member WHERE (NOT member.is_active) GROUP BY organization_id UNION ALL SELECT organization_id, 'no-two-factor', count(*) FROM member WHERE (NOT member.has_two_factor) GROUP BY organization_id;--> statement-breakpoint
CREATE TRIGGER status_count_insert AFTER INSERT ON member BEGIN INSERT INTO status_count VALUES (NEW.organization_id, 'suspended', NEW.suspended), (NEW.organization_id, 'temporary', (NEW.role_until IS NOT NULL)), (NEW.organization_id, 'inactive', (NOT NEW.is_active)), (NEW.organization_id, 'no-two-factor', (NOT NEW.has_two_factor)) ON CONFLICT DO UPDATE SET members = members + excluded.members; UPDATE member SET has_two_factor = 1 WHERE id = NEW.id AND (SELECT two_factor_enabled OR has_verifying_passkey FROM user WHERE id = NEW.user_id); END;--> statement-breakpoint
CREATE TRIGGER status_count_delete AFTER DELETE ON member BEGIN INSERT INTO status_count VALUES (OLD.organization_id, 'suspended', -OLD.suspended), (OLD.organization_id, 'temporary', -(OLD.role_until IS NOT NULL)), (OLD.organization_id, 'inactive', -(NOT OLD.is_active)), (OLD.organization_id, 'no-two-factor', -(NOT OLD.has_two_factor)) ON CONFLICT DO UPDATE SET members = members + excluded.members; END;--> statement-breakpoint
CREATE TRIGGER status_count_update AFTER UPDATE OF suspended, role_until, is_active, has_two_factor ON member WHEN (NEW.suspended, NEW.role_until IS NULL, NEW.is_active, NEW.has_two_factor) <> (OLD.suspended, OLD.role_until IS NULL, OLD.is_active, OLD.has_two_factor) BEGIN INSERT INTO status_count VALUES (NEW.organization_id, 'suspended', NEW.suspended - OLD.suspended), (NEW.organization_id, 'temporary', (NEW.role_until IS NOT NULL) - (OLD.role_until IS NOT NULL)), (NEW.organization_id, 'inactive', (NOT NEW.is_active) - (NOT OLD.is_active)), (NEW.organization_id, 'no-two-factor', (NOT NEW.has_two_factor) - (NOT OLD.has_two_factor)) ON CONFLICT DO UPDATE SET members = members + excluded.members; END;--> statement-breakpoint
CREATE TRIGGER member_copies_two_factor AFTER UPDATE OF two_factor_enabled, has_verifying_passkey ON user BEGIN UPDATE member SET has_two_factor = (NEW.two_factor_enabled OR NEW.has_verifying_passkey) WHERE user_id = NEW.id; END;

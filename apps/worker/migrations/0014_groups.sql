CREATE TABLE `group_member` (
	`organization_id` text NOT NULL,
	`group_id` text NOT NULL,
	`member_id` text NOT NULL,
	PRIMARY KEY(`group_id`, `member_id`),
	FOREIGN KEY (`group_id`) REFERENCES `member_group`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`member_id`) REFERENCES `member`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `groups_of_member` ON `group_member` (`member_id`,`group_id`);--> statement-breakpoint
CREATE INDEX `group_member_by_organization` ON `group_member` (`organization_id`);--> statement-breakpoint
CREATE TABLE `member_group` (
	`id` text PRIMARY KEY NOT NULL,
	`organization_id` text NOT NULL,
	`name` text NOT NULL,
	`name_key` text NOT NULL,
	`role` text,
	`position` integer,
	`pushed` integer NOT NULL,
	`external_id` text,
	`member_count` integer DEFAULT 0 NOT NULL,
	`listed` integer DEFAULT 0 NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`organization_id`) REFERENCES `organization`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `group_by_name` ON `member_group` (`organization_id`,`name_key`);--> statement-breakpoint
CREATE TABLE `scim_listing` (
	`organization_id` text NOT NULL,
	`group_id` text NOT NULL,
	`scim_user_id` text NOT NULL,
	PRIMARY KEY(`group_id`, `scim_user_id`),
	FOREIGN KEY (`group_id`) REFERENCES `member_group`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`scim_user_id`) REFERENCES `scim_user`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `groups_of_scim_user` ON `scim_listing` (`scim_user_id`,`group_id`);--> statement-breakpoint
CREATE INDEX `scim_listing_by_organization` ON `scim_listing` (`organization_id`);--> statement-breakpoint
CREATE TABLE `scim_token` (
	`id` text PRIMARY KEY NOT NULL,
	`organization_id` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`created_at` integer NOT NULL,
	`name` text NOT NULL,
	`hash` text NOT NULL,
	`hint` text NOT NULL,
	FOREIGN KEY (`organization_id`) REFERENCES `organization`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `scim_token_hash_unique` ON `scim_token` (`hash`);--> statement-breakpoint
CREATE INDEX `scim_token_by_organization` ON `scim_token` (`organization_id`);--> statement-breakpoint
CREATE TABLE `scim_user` (
	`id` text PRIMARY KEY NOT NULL,
	`organization_id` text NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`created_at` integer NOT NULL,
	`user_name_key` text NOT NULL,
	`active` integer NOT NULL,
	`email` text,
	`member_id` text,
	`attributes` text NOT NULL,
	`folded` text NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`organization_id`) REFERENCES `organization`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `one_record_per_user_name` ON `scim_user` (`organization_id`,`user_name_key`);--> statement-breakpoint
CREATE UNIQUE INDEX `one_record_per_address` ON `scim_user` (`organization_id`,`email`);--> statement-breakpoint
CREATE UNIQUE INDEX `one_record_per_member` ON `scim_user` (`member_id`);--> statement-breakpoint
CREATE INDEX `scim_user_by_time` ON `scim_user` (`organization_id`,`created_at`,`id`);--> statement-breakpoint
CREATE TABLE `scim_user_key` (
	`organization_id` text NOT NULL,
	`key` text NOT NULL,
	`scim_user_id` text NOT NULL,
	PRIMARY KEY(`scim_user_id`, `key`)
);
--> statement-breakpoint
CREATE INDEX `scim_user_by_key` ON `scim_user_key` (`organization_id`,`key`);--> statement-breakpoint
ALTER TABLE `member` ADD `role_group_id` text;--> statement-breakpoint
ALTER TABLE `member` ADD `own_role` text;--> statement-breakpoint
CREATE INDEX `member_by_role_group` ON `member` (`role_group_id`) WHERE role_group_id is not null;--> statement-breakpoint
CREATE INDEX `member_by_own_role` ON `member` (`organization_id`,`own_role`) WHERE own_role is not null;--> statement-breakpoint
ALTER TABLE `organization` ADD `scim_users` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `organization` ADD `pending_invitations` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE TRIGGER group_member_counted AFTER INSERT ON group_member BEGIN UPDATE member_group SET member_count = member_count + 1 WHERE id = NEW.group_id; END;--> statement-breakpoint
CREATE TRIGGER group_member_uncounted AFTER DELETE ON group_member BEGIN UPDATE member_group SET member_count = member_count - 1 WHERE id = OLD.group_id; END;--> statement-breakpoint
CREATE TRIGGER scim_listing_counted AFTER INSERT ON scim_listing BEGIN UPDATE member_group SET listed = listed + 1, version = version + 1 WHERE id = NEW.group_id; UPDATE scim_user SET version = version + 1 WHERE id = NEW.scim_user_id; END;--> statement-breakpoint
CREATE TRIGGER scim_listing_uncounted AFTER DELETE ON scim_listing BEGIN UPDATE member_group SET listed = listed - 1, version = version + 1 WHERE id = OLD.group_id; UPDATE scim_user SET version = version + 1 WHERE id = OLD.scim_user_id; END;--> statement-breakpoint
CREATE TRIGGER scim_user_counted AFTER INSERT ON scim_user BEGIN UPDATE organization SET scim_users = scim_users + 1 WHERE id = NEW.organization_id; END;--> statement-breakpoint
CREATE TRIGGER scim_user_uncounted AFTER DELETE ON scim_user BEGIN UPDATE organization SET scim_users = scim_users - 1 WHERE id = OLD.organization_id; END;--> statement-breakpoint
UPDATE organization SET pending_invitations = (SELECT count(*) FROM invitation WHERE organization_id = organization.id AND status = 'pending') WHERE id IN (SELECT organization_id FROM invitation WHERE status = 'pending');--> statement-breakpoint
CREATE TRIGGER pending_invitation_counted AFTER INSERT ON invitation WHEN NEW.status = 'pending' BEGIN UPDATE organization SET pending_invitations = pending_invitations + 1 WHERE id = NEW.organization_id; END;--> statement-breakpoint
CREATE TRIGGER pending_invitation_closed AFTER UPDATE OF status ON invitation WHEN NEW.status <> OLD.status BEGIN UPDATE organization SET pending_invitations = pending_invitations + (NEW.status = 'pending') - (OLD.status = 'pending') WHERE id = NEW.organization_id; END;--> statement-breakpoint
CREATE TRIGGER pending_invitation_uncounted AFTER DELETE ON invitation WHEN OLD.status = 'pending' BEGIN UPDATE organization SET pending_invitations = pending_invitations - 1 WHERE id = OLD.organization_id; END;

CREATE TABLE `attempt_count` (
	`key` text PRIMARY KEY NOT NULL,
	`count` integer NOT NULL,
	`resets_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `attempt_count_by_reset` ON `attempt_count` (`resets_at`);--> statement-breakpoint
CREATE TABLE `passkey` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`name` text,
	`public_key` text NOT NULL,
	`credential_id` text NOT NULL,
	`counter` integer NOT NULL,
	`device_type` text NOT NULL,
	`backed_up` integer NOT NULL,
	`transports` text,
	`aaguid` text,
	`verifies_user` integer DEFAULT false NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `user`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `passkey_credential_id_unique` ON `passkey` (`credential_id`);--> statement-breakpoint
CREATE INDEX `passkey_by_user` ON `passkey` (`user_id`);--> statement-breakpoint
ALTER TABLE `session` ADD `sign_in_method` text;--> statement-breakpoint
ALTER TABLE `user` ADD `has_verifying_passkey` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `verification` ADD `details` text;--> statement-breakpoint
CREATE INDEX `verification_by_value` ON `verification` (`value`);--> statement-breakpoint
CREATE INDEX `verification_by_expiry` ON `verification` (`expires_at`);--> statement-breakpoint
ALTER TABLE `organization` ADD `require_two_factor` integer DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX `account_by_provider` ON `account` (`provider_id`,`account_id`);--> statement-breakpoint
-- A change of credentials ends every open link and half-finished sign-in. An unverified password is only a claim.
CREATE TRIGGER links_end_on_user_change AFTER UPDATE OF email, email_verified, two_factor_enabled ON user WHEN NEW.email <> OLD.email OR NEW.email_verified <> OLD.email_verified OR NEW.two_factor_enabled <> OLD.two_factor_enabled BEGIN DELETE FROM verification WHERE value = NEW.id; END;--> statement-breakpoint
CREATE TRIGGER links_end_on_new_password AFTER UPDATE OF password ON account WHEN NEW.password IS NOT OLD.password AND (SELECT email_verified FROM user WHERE id = NEW.user_id) BEGIN DELETE FROM verification WHERE value = NEW.user_id; END;--> statement-breakpoint
CREATE TRIGGER links_end_on_account_added AFTER INSERT ON account WHEN (SELECT email_verified FROM user WHERE id = NEW.user_id) BEGIN DELETE FROM verification WHERE value = NEW.user_id; END;--> statement-breakpoint
CREATE TRIGGER links_end_on_account_removed AFTER DELETE ON account BEGIN DELETE FROM verification WHERE value = OLD.user_id; END;--> statement-breakpoint
CREATE TRIGGER links_end_on_passkey_added AFTER INSERT ON passkey BEGIN DELETE FROM verification WHERE value = NEW.user_id; END;--> statement-breakpoint
CREATE TRIGGER user_follows_passkey_update AFTER UPDATE OF verifies_user ON passkey BEGIN UPDATE user SET has_verifying_passkey = EXISTS (SELECT 1 FROM passkey WHERE user_id = NEW.user_id AND verifies_user) WHERE id = NEW.user_id; END;--> statement-breakpoint
CREATE TRIGGER user_follows_passkey_removed AFTER DELETE ON passkey BEGIN DELETE FROM verification WHERE value = OLD.user_id; UPDATE user SET has_verifying_passkey = EXISTS (SELECT 1 FROM passkey WHERE user_id = OLD.user_id AND verifies_user) WHERE id = OLD.user_id; END;--> statement-breakpoint
CREATE TRIGGER member_follows_passkey AFTER UPDATE OF has_verifying_passkey ON user WHEN NEW.has_verifying_passkey <> OLD.has_verifying_passkey BEGIN UPDATE member SET version = version + 1 WHERE user_id = NEW.id; END;

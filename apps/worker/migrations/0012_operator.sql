CREATE TABLE `daily_total` (
	`day` integer PRIMARY KEY NOT NULL,
	`users` integer NOT NULL,
	`organizations` integer NOT NULL,
	`bytes` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `entry_count` (
	`day` integer NOT NULL,
	`organization_id` text NOT NULL,
	`entries` integer NOT NULL,
	PRIMARY KEY(`day`, `organization_id`)
);
--> statement-breakpoint
CREATE INDEX `busiest_of_day` ON `entry_count` (`day`,`entries`);--> statement-breakpoint
CREATE TABLE `total` (
	`id` integer PRIMARY KEY NOT NULL,
	`users` integer NOT NULL,
	`organizations` integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE `user` ADD `provisioned` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `user` ADD `banned` integer DEFAULT false NOT NULL;--> statement-breakpoint
-- The write path records what the product does to a user, with its actor and reason. These record the rest.
DROP TRIGGER user_created_event;--> statement-breakpoint
DROP TRIGGER user_deleted_event;--> statement-breakpoint
CREATE TRIGGER user_created_event AFTER INSERT ON user WHEN NOT NEW.provisioned AND EXISTS (SELECT 1 FROM product_webhook WHERE disabled IS NULL) BEGIN INSERT INTO audit_entry (organization_id, seq, at, action, outcome, target_id, target_name, target_email, before, after, via, commit_id) SELECT 'product', coalesce(max(seq), 0) + 1, max(coalesce(at, 0), CAST(round(unixepoch('subsec') * 1000) AS INTEGER)), 'user.created', 'success', NEW.id, NEW.name, NEW.email, NULL, json_object('id', NEW.id, 'name', NEW.name, 'email', NEW.email, 'emailVerified', json(iif(NEW.email_verified, 'true', 'false')), 'language', NEW.language), 'account', lower(hex(randomblob(16))) FROM audit_entry WHERE organization_id = 'product'; END;--> statement-breakpoint
CREATE TRIGGER user_deleted_event AFTER DELETE ON user WHEN (SELECT action FROM audit_entry INDEXED BY entry_by_target WHERE organization_id = 'product' AND target_id = OLD.id ORDER BY seq DESC LIMIT 1) IS NOT 'user.deleted' AND EXISTS (SELECT 1 FROM product_webhook WHERE disabled IS NULL) BEGIN INSERT INTO audit_entry (organization_id, seq, at, action, outcome, target_id, target_name, target_email, before, after, via, commit_id) SELECT 'product', coalesce(max(seq), 0) + 1, max(coalesce(at, 0), CAST(round(unixepoch('subsec') * 1000) AS INTEGER)), 'user.deleted', 'success', OLD.id, OLD.name, OLD.email, json_object('id', OLD.id, 'name', OLD.name, 'email', OLD.email, 'emailVerified', json(iif(OLD.email_verified, 'true', 'false')), 'language', OLD.language), NULL, 'account', lower(hex(randomblob(16))) FROM audit_entry WHERE organization_id = 'product'; END;--> statement-breakpoint
CREATE TRIGGER no_session_when_banned BEFORE INSERT ON session WHEN (SELECT banned FROM user WHERE id = NEW.user_id) BEGIN SELECT RAISE(ABORT, 'a banned user has no session'); END;--> statement-breakpoint
CREATE TRIGGER user_counted AFTER INSERT ON user BEGIN UPDATE total SET users = users + 1; END;--> statement-breakpoint
CREATE TRIGGER user_uncounted AFTER DELETE ON user BEGIN UPDATE total SET users = users - 1; END;--> statement-breakpoint
CREATE TRIGGER organization_counted AFTER INSERT ON organization BEGIN UPDATE total SET organizations = organizations + 1; END;--> statement-breakpoint
CREATE TRIGGER organization_recounted AFTER UPDATE OF deleted_at ON organization BEGIN UPDATE total SET organizations = organizations + (NEW.deleted_at IS NULL) - (OLD.deleted_at IS NULL); END;--> statement-breakpoint
INSERT INTO total SELECT 1, (SELECT count(*) FROM user), (SELECT count(*) FROM organization WHERE deleted_at IS NULL);

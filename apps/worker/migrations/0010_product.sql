CREATE TABLE `product_webhook` (
	`id` text PRIMARY KEY NOT NULL,
	`url` text NOT NULL,
	`secret` text NOT NULL,
	`previous_secret` text,
	`rotated_at` integer,
	`disabled` text,
	`since` integer NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE `organization` ADD `seats` integer;--> statement-breakpoint
ALTER TABLE `organization` ADD `external_id` text;--> statement-breakpoint
ALTER TABLE `organization` ADD `suspended` integer DEFAULT false NOT NULL;--> statement-breakpoint
CREATE UNIQUE INDEX `one_organization_per_external_id` ON `organization` (`external_id`) WHERE external_id is not null and deleted_at is null;--> statement-breakpoint
CREATE INDEX `delivery_to_product` ON `delivery` (`webhook_id`) WHERE kind = 'product-webhook';--> statement-breakpoint
CREATE INDEX `member_suspended` ON `member` (`organization_id`) WHERE suspended = 1;--> statement-breakpoint
-- Users are also written outside the write path, so triggers record their events. They do so only while the product listens.
CREATE TRIGGER user_created_event AFTER INSERT ON user WHEN EXISTS (SELECT 1 FROM product_webhook WHERE disabled IS NULL) BEGIN INSERT INTO audit_entry (organization_id, seq, at, action, outcome, target_id, target_name, target_email, before, after, via, commit_id) SELECT 'product', coalesce(max(seq), 0) + 1, max(coalesce(at, 0), CAST(round(unixepoch('subsec') * 1000) AS INTEGER)), 'user.created', 'success', NEW.id, NEW.name, NEW.email, NULL, json_object('id', NEW.id, 'name', NEW.name, 'email', NEW.email, 'emailVerified', json(iif(NEW.email_verified, 'true', 'false')), 'language', NEW.language), 'account', lower(hex(randomblob(16))) FROM audit_entry WHERE organization_id = 'product'; END;--> statement-breakpoint
CREATE TRIGGER user_updated_event AFTER UPDATE OF name, email, email_verified, language ON user WHEN (NEW.name, NEW.email, NEW.email_verified, NEW.language) IS NOT (OLD.name, OLD.email, OLD.email_verified, OLD.language) AND EXISTS (SELECT 1 FROM product_webhook WHERE disabled IS NULL) BEGIN INSERT INTO audit_entry (organization_id, seq, at, action, outcome, target_id, target_name, target_email, before, after, via, commit_id) SELECT 'product', coalesce(max(seq), 0) + 1, max(coalesce(at, 0), CAST(round(unixepoch('subsec') * 1000) AS INTEGER)), 'user.updated', 'success', NEW.id, NEW.name, NEW.email, json_object('id', OLD.id, 'name', OLD.name, 'email', OLD.email, 'emailVerified', json(iif(OLD.email_verified, 'true', 'false')), 'language', OLD.language), json_object('id', NEW.id, 'name', NEW.name, 'email', NEW.email, 'emailVerified', json(iif(NEW.email_verified, 'true', 'false')), 'language', NEW.language), 'account', lower(hex(randomblob(16))) FROM audit_entry WHERE organization_id = 'product'; END;--> statement-breakpoint
CREATE TRIGGER user_deleted_event AFTER DELETE ON user WHEN EXISTS (SELECT 1 FROM product_webhook WHERE disabled IS NULL) BEGIN INSERT INTO audit_entry (organization_id, seq, at, action, outcome, target_id, target_name, target_email, before, after, via, commit_id) SELECT 'product', coalesce(max(seq), 0) + 1, max(coalesce(at, 0), CAST(round(unixepoch('subsec') * 1000) AS INTEGER)), 'user.deleted', 'success', OLD.id, OLD.name, OLD.email, json_object('id', OLD.id, 'name', OLD.name, 'email', OLD.email, 'emailVerified', json(iif(OLD.email_verified, 'true', 'false')), 'language', OLD.language), NULL, 'account', lower(hex(randomblob(16))) FROM audit_entry WHERE organization_id = 'product'; END;

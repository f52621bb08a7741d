CREATE TABLE `domain` (
	`id` text PRIMARY KEY NOT NULL,
	`organization_id` text NOT NULL,
	`created_at` integer NOT NULL,
	`name` text NOT NULL,
	`proof` text NOT NULL,
	`verified` integer DEFAULT false NOT NULL,
	`auto_join` integer DEFAULT false NOT NULL,
	FOREIGN KEY (`organization_id`) REFERENCES `organization`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `domain_once_per_organization` ON `domain` (`organization_id`,`name`);--> statement-breakpoint
CREATE UNIQUE INDEX `one_holder_per_domain` ON `domain` (`name`) WHERE verified = 1;--> statement-breakpoint
CREATE TABLE `sso_connection` (
	`id` text PRIMARY KEY NOT NULL,
	`organization_id` text NOT NULL,
	`created_at` integer NOT NULL,
	`settings` text NOT NULL,
	`secret` text,
	`warn_at` integer,
	`has_signed_in_owner` integer DEFAULT false NOT NULL,
	`last_test` text,
	FOREIGN KEY (`organization_id`) REFERENCES `organization`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `one_connection_per_organization` ON `sso_connection` (`organization_id`);--> statement-breakpoint
CREATE INDEX `connection_to_warn_of` ON `sso_connection` (`warn_at`) WHERE warn_at is not null;--> statement-breakpoint
ALTER TABLE `session` ADD `sso_organization_id` text;--> statement-breakpoint
ALTER TABLE `session` ADD `sso_connection_id` text;--> statement-breakpoint
ALTER TABLE `organization` ADD `require_sso` integer DEFAULT false NOT NULL;
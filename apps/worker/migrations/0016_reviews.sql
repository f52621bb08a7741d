CREATE TABLE `review` (
	`id` text PRIMARY KEY NOT NULL,
	`organization_id` text NOT NULL,
	`name` text NOT NULL,
	`roles` text,
	`reviewers` text,
	`started_by` text,
	`started_at` integer NOT NULL,
	`due_at` integer NOT NULL,
	`remind_at` integer,
	`next_at` integer,
	`completed_at` integer,
	`header` text,
	`report_hash` text,
	`total` integer NOT NULL,
	`decided` integer DEFAULT 0 NOT NULL,
	`revision` integer DEFAULT 0 NOT NULL,
	`version` integer DEFAULT 1 NOT NULL,
	FOREIGN KEY (`organization_id`) REFERENCES `organization`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `review_by_start` ON `review` (`organization_id`,`started_at`,`id`);--> statement-breakpoint
CREATE INDEX `review_to_remind` ON `review` (`remind_at`) WHERE remind_at is not null;--> statement-breakpoint
CREATE INDEX `review_to_repeat` ON `review` (`next_at`) WHERE next_at is not null;--> statement-breakpoint
CREATE TABLE `review_item` (
	`organization_id` text NOT NULL,
	`review_id` text NOT NULL,
	`user_id` text NOT NULL,
	`member_id` text NOT NULL,
	`name_key` text NOT NULL,
	`reviewed` text NOT NULL,
	`decision` text DEFAULT 'undecided' NOT NULL,
	`verdict` text,
	`outcome` text,
	`cause` text,
	`version` integer DEFAULT 1 NOT NULL,
	PRIMARY KEY(`review_id`, `user_id`),
	FOREIGN KEY (`review_id`) REFERENCES `review`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `review_item_by_name` ON `review_item` (`organization_id`,`review_id`,`name_key`,`user_id`);--> statement-breakpoint
CREATE INDEX `review_item_by_decision` ON `review_item` (`review_id`,`decision`,`name_key`,`user_id`);--> statement-breakpoint
CREATE TRIGGER review_progress AFTER UPDATE OF verdict ON review_item BEGIN UPDATE review SET decided = decided + (old.verdict IS NULL), revision = revision + 1 WHERE id = new.review_id; END;

CREATE TABLE `barred_address` (
	`organization_id` text NOT NULL,
	`email` text NOT NULL,
	PRIMARY KEY(`organization_id`, `email`),
	FOREIGN KEY (`organization_id`) REFERENCES `organization`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `member_one_factor_by_joined` ON `member` (`organization_id`,`created_at`,`id`) WHERE has_two_factor = 0;--> statement-breakpoint
CREATE INDEX `member_one_factor_by_activity` ON `member` (`organization_id`,`last_active_at`,`id`) WHERE has_two_factor = 0;--> statement-breakpoint
CREATE INDEX `member_inactive_by_joined` ON `member` (`organization_id`,`created_at`,`id`) WHERE is_active = 0;--> statement-breakpoint
CREATE INDEX `member_by_department_activity` ON `member` (`department_id`,`organization_id`,`last_active_at`,`id`);
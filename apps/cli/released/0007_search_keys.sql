-- Invented people, as `pnpm --filter @repo/cli record` left them.
PRAGMA defer_foreign_keys = true;
INSERT INTO "account" ("id", "account_id", "provider_id", "user_id", "access_token", "refresh_token", "id_token", "access_token_expires_at", "refresh_token_expires_at", "scope", "password", "created_at", "updated_at") VALUES
('daa795f6-b4ac-4098-8d3a-a29a180fba93', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'credential', '446109b6-33c3-4e73-acc7-cf0f0698e008', NULL, NULL, NULL, NULL, NULL, NULL, '798fe2cd51ea3cbd29b30da2ff7df918:c10984b99285b5fed3100c038419c823324f804540b51c38a49341b18b90d49e05268e1702dd7d45cd00d7a999753ce29805a8fa8d76351e580d3c94a3520767', 1797795316111, 1797795316111),
('ad43e9fd-ec27-4da6-807a-6400019c6501', '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 'credential', '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', NULL, NULL, NULL, NULL, NULL, NULL, 'f712af74f8f87726a62e8f181e870fd5:9ac1c9dd46d6256b318889a3b9f62dd9b4152c62a81433e10eca1b0a067f3e2e012fd34ccb175f13422b62ff3ebc5a2d78efe6e2bfd0b02754c6518b80988b58', 1797795316381, 1797795316381),
('115d2a13-0c25-4fe8-a773-2e4b110c8e29', '41df9d90-d639-49f2-b9e6-6e596afb877c', 'credential', '41df9d90-d639-49f2-b9e6-6e596afb877c', NULL, NULL, NULL, NULL, NULL, NULL, 'b8b823a041bfe0a8a5693bce27fa0d21:2d7511b65d2ef8035ef2a7600d975a43982acc44062f39805773ef15248f4bbdc9d38edbadce50ab28ce1fb7847209f027d8d25d6c73c3f2fbc9295a1843c93c', 1797795316498, 1797795316498),
('a1186b12-a575-4da4-b9bf-1ad26a9ca331', 'abb5e687-1a2d-40db-97b5-e50d89766d86', 'credential', 'abb5e687-1a2d-40db-97b5-e50d89766d86', NULL, NULL, NULL, NULL, NULL, NULL, 'a1fda48109eb2effe85211e04e7dd69c:6ac3c9db20b94b05fc5a176d5867bc2103ef633a3639e67c8efff2f95bfc2e83c88da71b6a5e565489231cdb8b514b928eb83593fef0fef367ad51fa3c9b10dd', 1797795316620, 1797795316620),
('a7d20eb7-e7da-4f94-b033-70ee0fbeb872', 'f9299e97-b534-488b-a433-02532c906665', 'credential', 'f9299e97-b534-488b-a433-02532c906665', NULL, NULL, NULL, NULL, NULL, NULL, '294fb983ee8bb76c6ead84f159c07773:b2a08f0c22363713e1aeafcb060330f59cd8d39c195190d2b407494f0488faee64e13434dac2189a0c3155b8f6b92d32f6f0c0c1579f2011bf786c9b7343131f', 1797795316731, 1797795316731);
INSERT INTO "api_key" ("id", "organization_id", "user_id", "version", "created_at", "name", "hash", "hint", "read_only", "expires_at", "last_used_at") VALUES
('e0b84798-444d-4a28-8197-a15627a3cc78', '84071a2d-074b-42e8-bed1-2df05670c512', '446109b6-33c3-4e73-acc7-cf0f0698e008', 1, 1797795317874, 'Payroll', 'FBCUWPM2u5dj1XjchIwzouuovoZH8l2uO-BY1e08hz0', '0cQh', 0, NULL, NULL);
INSERT INTO "assignment" ("id", "organization_id", "user_id", "version", "resource_id", "status") VALUES
('1db4d6b52bc2622569b22c9f6fe0b8be', '84071a2d-074b-42e8-bed1-2df05670c512', '41df9d90-d639-49f2-b9e6-6e596afb877c', 1, 'f6750a8e-5de9-4c49-a029-a131f267ad35', 'active'),
('0d1b4adef4c87765e41ff94e5e06dfaa', '84071a2d-074b-42e8-bed1-2df05670c512', '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 1, 'f6750a8e-5de9-4c49-a029-a131f267ad35', 'active');
INSERT INTO "audit_entry" ("organization_id", "seq", "at", "action", "outcome", "actor_id", "actor_name", "actor_email", "target_id", "target_name", "target_email", "before", "after", "reason", "via", "commit_id") VALUES
('0658c9de-e901-4d79-bc8c-ef01d07afc82', 1, 1797795316956, 'organization.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"name":"Closed","slug":"closed","logo":null,"metadata":null,"roleIds":{"owner":"ba017bd4-4079-4da7-9324-c47b89fc2844","admin":"a170992b-39b0-4c8b-a383-f43913908189","member":"ace4afbc-5b77-47ac-8fd7-299c1ea01854","billing":"7c7d107e-7e61-4586-a0d8-b7d97f9738e1","viewer":"4142886e-ab42-4a72-9791-0e9b0161aa71"},"rolePolicy":"admins","requireApproval":false,"billingContact":{"userId":"446109b6-33c3-4e73-acc7-cf0f0698e008","name":"Olga Øster","email":"olga@example.com"}}', NULL, 'rest', 'c0731437-c764-467a-a774-27de01e4c6f9'),
('0658c9de-e901-4d79-bc8c-ef01d07afc82', 2, 1797795316956, 'team.member.added', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, '{"role":"owner","roleId":"ba017bd4-4079-4da7-9324-c47b89fc2844","memberId":"dd9d592c-b1ef-4df0-bf90-70c165eb818a"}', NULL, 'rest', 'c0731437-c764-467a-a774-27de01e4c6f9'),
('0658c9de-e901-4d79-bc8c-ef01d07afc82', 3, 1797795317011, 'organization.deleted', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, '{"name":"Closed","slug":"closed","administratorIds":["446109b6-33c3-4e73-acc7-cf0f0698e008"]}', NULL, NULL, 'rest', 'e2a0d013-3ead-47c5-adea-5a2cb2e6506c'),
('84071a2d-074b-42e8-bed1-2df05670c512', 1, 1797795317046, 'organization.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"name":"Müller","slug":"mueller","logo":null,"metadata":null,"roleIds":{"owner":"c54c8fd2-4b7c-4af3-a423-e5ebf940550e","admin":"fd21eeee-cfae-41f7-a4d4-619422ba4430","member":"e1c43441-f52f-4f67-8918-a6d2408f9333","billing":"4d240ef3-32d6-4c0f-af7d-f18747b7b259","viewer":"7ca26a27-913b-4017-a380-13576845c7d5"},"rolePolicy":"admins","requireApproval":false,"billingContact":{"userId":"446109b6-33c3-4e73-acc7-cf0f0698e008","name":"Olga Øster","email":"olga@example.com"}}', NULL, 'rest', '90b0af36-77b7-4297-af43-0c7eca69c303'),
('84071a2d-074b-42e8-bed1-2df05670c512', 2, 1797795317046, 'team.member.added', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, '{"role":"owner","roleId":"c54c8fd2-4b7c-4af3-a423-e5ebf940550e","memberId":"e9e106c4-e021-43fa-8942-220c2782fc41"}', NULL, 'rest', '90b0af36-77b7-4297-af43-0c7eca69c303'),
('84071a2d-074b-42e8-bed1-2df05670c512', 3, 1797795317062, 'organization.updated', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, '{"name":"Müller","slug":"mueller"}', '{"name":"Müller & Söhne","slug":"mueller-soehne"}', NULL, 'rest', '7cee8ce7-7280-4165-88af-9865a8d679f5'),
('84071a2d-074b-42e8-bed1-2df05670c512', 4, 1797795317095, 'department.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"departmentId":"9ca72c92-b99f-4898-8f11-b3f0b87654e9","department":"Sales"}', NULL, 'rest', '3d65b7a8-2071-4eaa-a05e-b30de656a69a'),
('84071a2d-074b-42e8-bed1-2df05670c512', 5, 1797795317128, 'department.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"departmentId":"e2bcc6d9-7bae-4970-bc97-01bd92628fb9","department":"研究開発"}', NULL, 'rest', 'e261ed33-2a89-41f8-843a-fc615fbb60e4'),
('84071a2d-074b-42e8-bed1-2df05670c512', 6, 1797795317149, 'role.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"role":"pruferin","roleId":"d34978ea-7f89-40e9-9b4a-916c94da6e39","roleLabel":"Prüferin","description":null,"permissions":["member:read","audit:read"],"active":true}', NULL, 'rest', '27931fbb-ad71-478b-9173-ffadf8c6786e'),
('84071a2d-074b-42e8-bed1-2df05670c512', 7, 1797795317191, 'invitation.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"invitationId":"3019dc57-07c3-4d96-89cb-e8792a3a6e33","email":"jose@example.com","role":"admin","roleId":"fd21eeee-cfae-41f7-a4d4-619422ba4430","departmentId":"9ca72c92-b99f-4898-8f11-b3f0b87654e9","department":"Sales","expiresAt":"2026-12-27T19:35:17.191Z"}', NULL, 'rest', '2ef59f6e-eb0e-468e-aa5b-ed57abb304b5'),
('84071a2d-074b-42e8-bed1-2df05670c512', 8, 1797795317205, 'team.member.added', 'success', '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 'José Núñez', 'jose@example.com', '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 'José Núñez', 'jose@example.com', NULL, '{"role":"admin","roleId":"fd21eeee-cfae-41f7-a4d4-619422ba4430","departmentId":"9ca72c92-b99f-4898-8f11-b3f0b87654e9","department":"Sales","memberId":"cd7cb051-a6c4-494a-a778-13f149975e21","invitationId":"3019dc57-07c3-4d96-89cb-e8792a3a6e33"}', NULL, 'rest', 'ed4aba38-4800-4c58-abfe-b6dea454ab3f'),
('84071a2d-074b-42e8-bed1-2df05670c512', 9, 1797795317238, 'invitation.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"invitationId":"229b72dd-a523-41b2-9bd6-6d4ee1e768ad","email":"hana@example.com","role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333","departmentId":"e2bcc6d9-7bae-4970-bc97-01bd92628fb9","department":"研究開発","expiresAt":"2026-12-27T19:35:17.238Z"}', NULL, 'rest', 'c17b038b-ea5b-4cd7-afa5-3ee049b27ebc'),
('84071a2d-074b-42e8-bed1-2df05670c512', 10, 1797795317274, 'team.member.added', 'success', '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', NULL, '{"role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333","departmentId":"e2bcc6d9-7bae-4970-bc97-01bd92628fb9","department":"研究開発","memberId":"c8679add-35e6-4480-8d2c-08801a34d8cc","invitationId":"229b72dd-a523-41b2-9bd6-6d4ee1e768ad"}', NULL, 'rest', 'b3204182-2e86-4afd-bcb2-9e6210a1ee2d'),
('84071a2d-074b-42e8-bed1-2df05670c512', 11, 1797795317296, 'invitation.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"invitationId":"8be0c07c-7aa1-4fcb-98b2-4b0a1f9dd851","email":"layla@example.com","role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333","expiresAt":"2026-12-27T19:35:17.296Z"}', NULL, 'rest', '2c3e00ae-2b90-42ba-a70f-6cc19c45cbd1'),
('84071a2d-074b-42e8-bed1-2df05670c512', 12, 1797795317318, 'team.member.added', 'success', 'abb5e687-1a2d-40db-97b5-e50d89766d86', 'ليلى حداد', 'layla@example.com', 'abb5e687-1a2d-40db-97b5-e50d89766d86', 'ليلى حداد', 'layla@example.com', NULL, '{"role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333","memberId":"744c4fda-fcda-4b5e-b3f1-014374c43ff1","invitationId":"8be0c07c-7aa1-4fcb-98b2-4b0a1f9dd851"}', NULL, 'rest', 'c62892d6-2364-47c2-aeb6-dcbb1ba9566f'),
('84071a2d-074b-42e8-bed1-2df05670c512', 13, 1797795317375, 'invitation.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"invitationId":"0c5846af-baf1-429b-9a5b-20684e37d77b","email":"sean@example.com","role":"pruferin","roleId":"d34978ea-7f89-40e9-9b4a-916c94da6e39","roleLabel":"Prüferin","departmentId":"9ca72c92-b99f-4898-8f11-b3f0b87654e9","department":"Sales","expiresAt":"2026-12-27T19:35:17.375Z"}', NULL, 'rest', 'b20af038-9111-4eee-a268-43b915709c76'),
('84071a2d-074b-42e8-bed1-2df05670c512', 14, 1797795317471, 'team.member.added', 'success', 'f9299e97-b534-488b-a433-02532c906665', 'Seán O''Neill', 'sean@example.com', 'f9299e97-b534-488b-a433-02532c906665', 'Seán O''Neill', 'sean@example.com', NULL, '{"role":"pruferin","roleId":"d34978ea-7f89-40e9-9b4a-916c94da6e39","roleLabel":"Prüferin","departmentId":"9ca72c92-b99f-4898-8f11-b3f0b87654e9","department":"Sales","memberId":"9fff4971-689b-441f-9e3c-39524288c568","invitationId":"0c5846af-baf1-429b-9a5b-20684e37d77b"}', NULL, 'rest', 'eb52e6f8-2af2-4331-805a-59660ef11fce'),
('84071a2d-074b-42e8-bed1-2df05670c512', 15, 1797795317543, 'invitation.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"invitationId":"186e6805-578e-4405-9fe8-3f0fdfe25e61","email":"invited@example.com","role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333","expiresAt":"2026-12-27T19:35:17.543Z"}', NULL, 'rest', 'be6b8ec1-2077-4368-9078-c867c2de8bf2'),
('84071a2d-074b-42e8-bed1-2df05670c512', 16, 1797795317686, 'resource.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"resourceId":"f6750a8e-5de9-4c49-a029-a131f267ad35","resource":"Éditeur","kind":"license","adminOnly":false,"seats":3}', NULL, 'rest', '6e0225ed-c305-45e1-9eaf-4ab2f3e80629'),
('84071a2d-074b-42e8-bed1-2df05670c512', 17, 1797795317774, 'resource.assigned', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', NULL, '{"resourceId":"f6750a8e-5de9-4c49-a029-a131f267ad35","resource":"Éditeur","kind":"license","status":"active"}', NULL, 'rest', '916f8b7c-cfa8-4159-8f7e-809123ec3c09'),
('84071a2d-074b-42e8-bed1-2df05670c512', 18, 1797795317820, 'resource.assigned', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 'José Núñez', 'jose@example.com', NULL, '{"resourceId":"f6750a8e-5de9-4c49-a029-a131f267ad35","resource":"Éditeur","kind":"license","status":"active"}', NULL, 'rest', '02573dc5-04af-4e5a-a45a-8bc96b3929eb'),
('84071a2d-074b-42e8-bed1-2df05670c512', 19, 1797795317837, 'module.saved', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"key":"books","name":"Books","billing":false,"roles":[{"key":"clerk","name":"Clerk","actions":["post"]}]}', NULL, 'rest', 'b922466b-f661-4251-ba9b-31d0f6668416'),
('84071a2d-074b-42e8-bed1-2df05670c512', 20, 1797795317860, 'module.role.granted', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', NULL, '{"module":"books","moduleName":"Books","moduleRole":"clerk","moduleRoleName":"Clerk","resourceIds":["f6750a8e-5de9-4c49-a029-a131f267ad35"]}', NULL, 'rest', '9db80608-4a1f-456d-8b1b-9596b116ce5e'),
('84071a2d-074b-42e8-bed1-2df05670c512', 21, 1797795317874, 'api_key.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, '{"keyId":"e0b84798-444d-4a28-8197-a15627a3cc78","name":"Payroll","readOnly":false,"expiresAt":null}', NULL, 'rest', '5924425d-8f90-4293-8bb4-d071ee235522'),
('84071a2d-074b-42e8-bed1-2df05670c512', 22, 1797795317889, 'webhook.created', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, NULL, '{"webhookId":"55ee4f65-0820-4d49-a95d-b58c4a94bdf9","origin":"http://127.0.0.1:45287","disabled":null}', NULL, 'rest', '45f58a11-6e7d-4db4-89f5-c5671a279417'),
('84071a2d-074b-42e8-bed1-2df05670c512', 23, 1797795317930, 'team.role.changed', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', '{"role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333"}', '{"role":"admin","roleId":"fd21eeee-cfae-41f7-a4d4-619422ba4430","until":"2026-12-20T19:35:19.898Z","earlier":{"role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333"}}', NULL, 'rest', 'db274964-7e4f-42cb-94e4-e8648c998458'),
('84071a2d-074b-42e8-bed1-2df05670c512', 24, 1797795319919, 'team.role.changed', 'success', NULL, NULL, NULL, '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', '{"role":"admin","roleId":"fd21eeee-cfae-41f7-a4d4-619422ba4430","until":"2026-12-20T19:35:19.898Z","earlier":{"role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333"}}', '{"role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333"}', NULL, 'system', '886fcf77-cdeb-469b-8fba-c6b5cc66c905'),
('84071a2d-074b-42e8-bed1-2df05670c512', 25, 1797795319935, 'team.member.suspended', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', 'f9299e97-b534-488b-a433-02532c906665', 'Seán O''Neill', 'sean@example.com', '{"suspended":false}', '{"suspended":true}', 'On leave;
back in März 🌱', 'rest', 'abc23c94-c8d1-4a11-b6ff-29e364240f00'),
('84071a2d-074b-42e8-bed1-2df05670c512', 26, 1797795319958, 'request.created', 'success', '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', NULL, '{"requestId":"a842d8ca-80dc-4306-a129-41a0433ec95c","role":"pruferin","roleId":"d34978ea-7f89-40e9-9b4a-916c94da6e39","roleLabel":"Prüferin","until":null,"reason":"監査のため","sponsorId":null,"expiresAt":"2026-12-27T19:35:19.958Z"}', '監査のため', 'rest', '2886b638-8e6b-4d52-8a97-950e11c640d4'),
('84071a2d-074b-42e8-bed1-2df05670c512', 27, 1797795320014, 'access.denied', 'denied', 'abb5e687-1a2d-40db-97b5-e50d89766d86', 'ليلى حداد', 'layla@example.com', '41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', 'hana@example.com', NULL, '{"code":"FORBIDDEN","attempted":"team.role.changed","role":"admin"}', NULL, 'rest', 'c72008d9-e292-47eb-981c-b4e8496ffc7f'),
('84071a2d-074b-42e8-bed1-2df05670c512', 28, 1797795320031, 'team.role.changed', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', 'abb5e687-1a2d-40db-97b5-e50d89766d86', 'ليلى حداد', 'layla@example.com', '{"role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333"}', '{"role":"pruferin","roleId":"d34978ea-7f89-40e9-9b4a-916c94da6e39","roleLabel":"Prüferin","until":"2026-12-20T19:36:20.026Z","earlier":{"role":"member","roleId":"e1c43441-f52f-4f67-8918-a6d2408f9333"}}', NULL, 'rest', 'bb3354c7-8bd9-44be-82bb-c205846fb7ae'),
('84071a2d-074b-42e8-bed1-2df05670c512', 29, 1797795320491, 'webhook.disabled', 'success', '446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga@example.com', NULL, NULL, NULL, '{"webhookId":"55ee4f65-0820-4d49-a95d-b58c4a94bdf9","origin":"http://127.0.0.1:45287","disabled":null}', '{"webhookId":"55ee4f65-0820-4d49-a95d-b58c4a94bdf9","origin":"http://127.0.0.1:45287","disabled":"manual"}', NULL, 'rest', '9425eeae-d3aa-4521-b00f-07f20e14561a');
INSERT INTO "audit_seal" ("organization_id", "seq", "hash", "mark") VALUES
('0658c9de-e901-4d79-bc8c-ef01d07afc82', 1, '49af8465ad46eef2108892d6d5375aed72e774ae18c74737925e6c39026e94d6', 'e130b113b9b7d87e2269b661d2936650'),
('0658c9de-e901-4d79-bc8c-ef01d07afc82', 2, 'ce426d35a507111e716a81270b416f3211f51cd58fe33353c15bfce3fef99f4b', '956919ec8efc92565b35be5f884a6c05'),
('0658c9de-e901-4d79-bc8c-ef01d07afc82', 3, 'f2a4b41fd032e5ccc805937d06688fed1fcd5b454e064d4139d318545ed55680', '54a1d76a95be82aba936202b3596c762'),
('84071a2d-074b-42e8-bed1-2df05670c512', 1, '4254def605f8692a55dc6281a0bc2a654037b80d3ed2d6418629c95d42bc3c4a', '1a522d6f6a50e1c1364b7941e145aeba'),
('84071a2d-074b-42e8-bed1-2df05670c512', 2, 'b15919220d4077ab09cad0529f4a954e5c30266d124ccffb478e2dce81e3e141', '8040ed536a6d46ab1f1131467df43c7b'),
('84071a2d-074b-42e8-bed1-2df05670c512', 3, 'a4226bd5a68df6fd6a25167856da43a6c526cb42fb7e0a0cb9dfe7d48ebe5076', '416aeec299d6880281f91e4e78b4c7c3'),
('84071a2d-074b-42e8-bed1-2df05670c512', 4, '47b988ba564fe71abed143b915e8e8211e54b1db8a10180a9dd05c4010966b73', '310f3bed0bbdb06ad2c28e11d6774514'),
('84071a2d-074b-42e8-bed1-2df05670c512', 5, '010b8305cdbd2236e214533357cc7a88c55fd8430a032cee37f56accb5514c13', 'a45d1fb5a8ec72c7ec2daae65d620cd3'),
('84071a2d-074b-42e8-bed1-2df05670c512', 6, '1440683e3b28f8f16f7b3c418fb56e71da25f3b6f80dbf90f38800a8679a8dfa', 'f7ac6a3e4278516f73f11e96e8ade04a'),
('84071a2d-074b-42e8-bed1-2df05670c512', 7, 'd8965e1c5dc49a3d0726ec1e39752c93403f23ecb189354557bdf2c3b43051a3', '81b33e141d2fa770ce25ee4ab3cd1658'),
('84071a2d-074b-42e8-bed1-2df05670c512', 8, '274d518f1efe51098634bb13506ec5e68cf978b3bddbd037801913e4e19a7801', 'a3cdaaf2858796dc41ed9a8eff5153d8'),
('84071a2d-074b-42e8-bed1-2df05670c512', 9, 'a67611b8d3c35fa0f02a2ee14f99a09a2032b5387e7bcb39b81812489ad63a50', '1a7e8989dd054499e1404223de443951'),
('84071a2d-074b-42e8-bed1-2df05670c512', 10, '9d7c2cb16f5bf1223fe9c6e5d63d6b7c5d308db2792dc1ee8cb479b04f3c050d', '31511995eb210b42a81dac2962729825'),
('84071a2d-074b-42e8-bed1-2df05670c512', 11, '66b2d0dddfacad3310f0d239d6b5bbcfb768ce9c61d161ff20a5981f73c84609', '5f3a8806c38c34f9c72bc7d26b1e19a7'),
('84071a2d-074b-42e8-bed1-2df05670c512', 12, 'abdc6b0f83046c6169ab1186f2b8aaff62c27be65a055ec177474f08bab5eb09', '9b8d89c57146ab8dc3bcf8b3138b0b2e'),
('84071a2d-074b-42e8-bed1-2df05670c512', 13, '793c351895b7f6cb83f0ec891b72a1cc9d692f54944d9b4eae3fddd20494e984', '340c9c3a3cf2b5e33580a0c3090e15bc'),
('84071a2d-074b-42e8-bed1-2df05670c512', 14, 'eb2bf911cc989b7648a62d0af3c9b2daa4d5aa2e67d3344084a6da621347b190', '0ad05f6228c64cf16d14d5ef124dda90'),
('84071a2d-074b-42e8-bed1-2df05670c512', 15, 'e631e739a0f8ebfcc04b65da6c7cfe93ac72d3bdb5ef7afeefc839e672e67410', '28a51d72e26df3b132a83851b0d3fc4f'),
('84071a2d-074b-42e8-bed1-2df05670c512', 16, '38aa6d267154d9fbf21a3f1e97682b9b8f5521011f00d8b3a64d86187200ff44', 'c7afd688bd411540c8448185571fb64a'),
('84071a2d-074b-42e8-bed1-2df05670c512', 17, '07cc56d15c2e613e0101b30e6982b8d0e23ed2b6669bd70ac297001d9cb67e35', '04da05e47fe38ab3003aea36a70d425f'),
('84071a2d-074b-42e8-bed1-2df05670c512', 18, '93800509750142e5bc7fb06f592a76e004ac3fb8ef105cf206326181363e577d', 'a95b55662f04df5564745dcfc59aea5f'),
('84071a2d-074b-42e8-bed1-2df05670c512', 19, '25be6c7eb79182e66b8ef9f692a0b02cc17fda97dcb5247039fa2c25a069d5b3', '5ab6b8e30b94ac642e8468bda2f306fe'),
('84071a2d-074b-42e8-bed1-2df05670c512', 20, 'b1d52b0860ce92e5a1eb494a3a49eb3cf3f8f48278318d2607cb214a97c0c31c', '1148e19ec30ae2ea4d542d21925fc500'),
('84071a2d-074b-42e8-bed1-2df05670c512', 21, '310914a16ab00446dfcb0fd134e9be86aa7f6ede9482724aec43cffb5a982d83', 'e177a37cccc4f465ffdb3fc0a372c3ea'),
('84071a2d-074b-42e8-bed1-2df05670c512', 22, '43f55e4caa4ca575e9c20e1d6f261bde2f062aa82883943fd2a31263bb626320', '3238397b8aadebb768c17901686c8738'),
('84071a2d-074b-42e8-bed1-2df05670c512', 23, '825c797acddbf51354f91a6c4941145f70d05804323de7cfabb78b306e0328bf', 'e1b7d1547b58876a52a7a1e1e1c3f524'),
('84071a2d-074b-42e8-bed1-2df05670c512', 24, '89a1a59440e2dbaff65d88d767c0190284c254fbf0cb0305b79cbc6fc38019b3', '61231eeb8eacd0786b32af061ba8dfb7'),
('84071a2d-074b-42e8-bed1-2df05670c512', 25, '784a890d249cad1db4592930dbf93b102fd55e7adb71d1a1b612ddd6d00b974d', '1ff6abe2cea21de4155f4f4af51500e6'),
('84071a2d-074b-42e8-bed1-2df05670c512', 26, '2f7bca503873a63bb85180b522b6320bbff64219fe0d920ef73f8aa40e4eca2c', '5a70b7e3f496cec85decf13819e92638'),
('84071a2d-074b-42e8-bed1-2df05670c512', 27, 'fa9b77aced586f1064413e1bb9c30ea846e0c159e066e355398f0b2e5c6317a7', '67faa43d9c3dc818f242134992b71c19'),
('84071a2d-074b-42e8-bed1-2df05670c512', 28, 'e40f78f7f5401b09c45bfbd31a2e9ecbb8846727f172c5e1f718ae6e8b1965e6', '8039abd8c58e69e541b424c52860770f'),
('84071a2d-074b-42e8-bed1-2df05670c512', 29, '0ed34f1f3bb27db12bd2a11077dae270ba5f27ee565884bcc8f0383137a0c0e0', '3f49635361fff3c641e485ab6891fa1a');
INSERT INTO "delivery" ("id", "organization_id", "seq", "kind", "address", "language", "people", "status", "overdue_at", "claimed_until", "attempts", "last_attempt_at", "error", "invitation_id", "webhook_id", "attempt_log") VALUES
('15dd7bd2a12ba7caef6ed794b317fca8', '84071a2d-074b-42e8-bed1-2df05670c512', 7, 'invitation', 'jose@example.com', NULL, 1, 'sent', 1797795377367, 0, 1, 1797795317367, NULL, '3019dc57-07c3-4d96-89cb-e8792a3a6e33', NULL, NULL),
('540f941913339008c1ccda99fef616c8', '84071a2d-074b-42e8-bed1-2df05670c512', 9, 'invitation', 'hana@example.com', 'ja', 1, 'sent', 1797795377367, 0, 1, 1797795317367, NULL, '229b72dd-a523-41b2-9bd6-6d4ee1e768ad', NULL, NULL),
('3cdba9669b699cff813be396e2a1aff3', '84071a2d-074b-42e8-bed1-2df05670c512', 11, 'invitation', 'layla@example.com', NULL, 1, 'sent', 1797795377367, 0, 1, 1797795317367, NULL, '8be0c07c-7aa1-4fcb-98b2-4b0a1f9dd851', NULL, NULL),
('540149664924b336efd01d862aa05ce5', '84071a2d-074b-42e8-bed1-2df05670c512', 4, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377367, 0, 1, 1797795317367, NULL, NULL, NULL, NULL),
('9b8f2623cf9e4720a21bf2f7d2de45de', '84071a2d-074b-42e8-bed1-2df05670c512', 5, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377367, 0, 1, 1797795317367, NULL, NULL, NULL, NULL),
('23b0c613a47e6c67611cda6f6d494647', '84071a2d-074b-42e8-bed1-2df05670c512', 6, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377367, 0, 1, 1797795317367, NULL, NULL, NULL, NULL),
('31f31c42f6b1e4cfa64a492349f23fec', '84071a2d-074b-42e8-bed1-2df05670c512', 8, 'admin', 'olga@example.com', NULL, 1, 'sent', 1797795377419, 0, 1, 1797795317419, NULL, NULL, NULL, NULL),
('e104f2fe61d4bc7b991ee3faf6b847f3', '84071a2d-074b-42e8-bed1-2df05670c512', 9, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377419, 0, 1, 1797795317419, NULL, NULL, NULL, NULL),
('de0278570d6624ebcbfefed56c0b0495', '84071a2d-074b-42e8-bed1-2df05670c512', 10, 'admin', 'olga@example.com', NULL, 1, 'sent', 1797795377419, 0, 1, 1797795317419, NULL, NULL, NULL, NULL),
('14eacbd399834f383d4dd3f404bf1934', '84071a2d-074b-42e8-bed1-2df05670c512', 10, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377419, 0, 1, 1797795317419, NULL, NULL, NULL, NULL),
('ff3da8099b49eb9906610b1e69a14715', '84071a2d-074b-42e8-bed1-2df05670c512', 11, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377419, 0, 1, 1797795317419, NULL, NULL, NULL, NULL),
('e08b18de7c632c89e2aa07dbe45528ce', '84071a2d-074b-42e8-bed1-2df05670c512', 12, 'admin', 'olga@example.com', NULL, 1, 'sent', 1797795377419, 0, 1, 1797795317419, NULL, NULL, NULL, NULL),
('197e265e03fd9e5206f0d62ea680c9b8', '84071a2d-074b-42e8-bed1-2df05670c512', 12, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377487, 0, 1, 1797795317487, NULL, NULL, NULL, NULL),
('2f200fe708582550041b37dcb2dafd03', '84071a2d-074b-42e8-bed1-2df05670c512', 13, 'invitation', 'sean@example.com', NULL, 1, 'sent', 1797795377691, 0, 1, 1797795317691, NULL, '0c5846af-baf1-429b-9a5b-20684e37d77b', NULL, NULL),
('b9f5225c73c5f34994e4772994a60e79', '84071a2d-074b-42e8-bed1-2df05670c512', 15, 'invitation', 'invited@example.com', NULL, 1, 'sent', 1797795377691, 0, 1, 1797795317691, NULL, '186e6805-578e-4405-9fe8-3f0fdfe25e61', NULL, NULL),
('913f51ca98687da1cbc0857a6943abac', '84071a2d-074b-42e8-bed1-2df05670c512', 13, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377691, 0, 1, 1797795317691, NULL, NULL, NULL, NULL),
('1fc44572b653f3005fe2b48978e71867', '84071a2d-074b-42e8-bed1-2df05670c512', 14, 'admin', 'olga@example.com', NULL, 1, 'sent', 1797795377691, 0, 1, 1797795317691, NULL, NULL, NULL, NULL),
('1ed3e52899c3a72907a46acef128315c', '84071a2d-074b-42e8-bed1-2df05670c512', 14, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377691, 0, 1, 1797795317691, NULL, NULL, NULL, NULL),
('3044a7fee96cbca47f90461432396e9f', '84071a2d-074b-42e8-bed1-2df05670c512', 15, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377691, 0, 1, 1797795317691, NULL, NULL, NULL, NULL),
('77e1f3b67b3bdb98648d389dee92bfbd', '84071a2d-074b-42e8-bed1-2df05670c512', 16, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377913, 0, 1, 1797795317913, NULL, NULL, NULL, NULL),
('42bc1c3e985aba472a8720b1c149cf3a', '84071a2d-074b-42e8-bed1-2df05670c512', 17, 'personal', 'hana@example.com', 'ja', 1, 'sent', 1797795377913, 0, 1, 1797795317913, NULL, NULL, NULL, NULL),
('ed7014a4d7b79c2ed52874439704950f', '84071a2d-074b-42e8-bed1-2df05670c512', 17, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377913, 0, 1, 1797795317913, NULL, NULL, NULL, NULL),
('2698cc1d9cb905fd0b0f9a29804dac57', '84071a2d-074b-42e8-bed1-2df05670c512', 18, 'personal', 'jose@example.com', NULL, 1, 'sent', 1797795377913, 0, 1, 1797795317913, NULL, NULL, NULL, NULL),
('dbbde9f0e878d2bb63cc6f473cd3b0a6', '84071a2d-074b-42e8-bed1-2df05670c512', 19, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795377913, 0, 1, 1797795317913, NULL, NULL, NULL, NULL),
('925c006a2f1102f82b38e052cf68a740', '84071a2d-074b-42e8-bed1-2df05670c512', 20, 'personal', 'hana@example.com', 'ja', 1, 'sent', 1797795377913, 0, 1, 1797795317913, NULL, NULL, NULL, NULL),
('ef1821b4ab4e45b6bbcc60b7a9666f21', '84071a2d-074b-42e8-bed1-2df05670c512', 20, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795378024, 0, 1, 1797795318024, NULL, NULL, NULL, NULL),
('4541050e12369a6c742f3d2f39ce10e4', '84071a2d-074b-42e8-bed1-2df05670c512', 21, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795378024, 0, 1, 1797795318024, NULL, NULL, NULL, NULL),
('51fe47d32986d2b1e655a9dd057aad7a', '84071a2d-074b-42e8-bed1-2df05670c512', 22, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795378024, 0, 1, 1797795318024, NULL, NULL, NULL, NULL),
('780c23fb3c184ce4fb605a291e1325d8', '84071a2d-074b-42e8-bed1-2df05670c512', 23, 'personal', 'hana@example.com', 'ja', 1, 'sent', 1797795378162, 0, 1, 1797795318162, NULL, NULL, NULL, NULL),
('09f1d462dee77c2b89d01c672098ee83', '84071a2d-074b-42e8-bed1-2df05670c512', 23, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795378162, 0, 1, 1797795318162, NULL, NULL, NULL, NULL),
('20ec6fa794ff3d8d83b53ff41611500b', '84071a2d-074b-42e8-bed1-2df05670c512', 23, 'webhook', '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', NULL, 1, 'sent', 1797795378162, 0, 1, 1797795318162, NULL, NULL, '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', '[{"at":"2026-12-20T19:35:18.212Z","result":"200"}]'),
('7f59beb54a2839cce4ef6416e4a03166', '84071a2d-074b-42e8-bed1-2df05670c512', 24, 'personal', 'hana@example.com', 'ja', 1, 'sent', 1797795379954, 0, 1, 1797795319954, NULL, NULL, NULL, NULL),
('a8ecebef22e573e6a4b6138b49f57ca1', '84071a2d-074b-42e8-bed1-2df05670c512', 24, 'admin', 'olga@example.com', NULL, 1, 'sent', 1797795379954, 0, 1, 1797795319954, NULL, NULL, NULL, NULL),
('9d1be399a1f2e003146c863af47ee6f5', '84071a2d-074b-42e8-bed1-2df05670c512', 24, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795379954, 0, 1, 1797795319954, NULL, NULL, NULL, NULL),
('1901abab82e45c46faccced3b5e0056a', '84071a2d-074b-42e8-bed1-2df05670c512', 25, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795379954, 0, 1, 1797795319954, NULL, NULL, NULL, NULL),
('f5a24310c257c4ae721962a26f5fedf6', '84071a2d-074b-42e8-bed1-2df05670c512', 25, 'personal', 'sean@example.com', NULL, 1, 'sent', 1797795379954, 0, 1, 1797795319954, NULL, NULL, NULL, NULL),
('5d138c3d1d024989d0e77b6bfb004d7b', '84071a2d-074b-42e8-bed1-2df05670c512', 24, 'webhook', '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', NULL, 1, 'sent', 1797795379954, 0, 1, 1797795319954, NULL, NULL, '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', '[{"at":"2026-12-20T19:35:19.985Z","result":"200"}]'),
('619e233edec2516a936acc0962e4bb1d', '84071a2d-074b-42e8-bed1-2df05670c512', 25, 'webhook', '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', NULL, 1, 'sent', 1797795379996, 0, 1, 1797795319996, NULL, NULL, '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', '[{"at":"2026-12-20T19:35:20.020Z","result":"200"}]'),
('95cdf56fb32b46f802efabaca4137407', '84071a2d-074b-42e8-bed1-2df05670c512', 26, 'admin', 'olga@example.com', NULL, 1, 'sent', 1797795380240, 0, 1, 1797795320240, NULL, NULL, NULL, NULL),
('66100c580de75e77412e3a5b8c677581', '84071a2d-074b-42e8-bed1-2df05670c512', 26, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795380240, 0, 1, 1797795320240, NULL, NULL, NULL, NULL),
('62ddcdc86036a4180565bcfba938552e', '84071a2d-074b-42e8-bed1-2df05670c512', 28, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795380240, 0, 1, 1797795320240, NULL, NULL, NULL, NULL),
('e89a871d9d0c044486b8fba762cd7a65', '84071a2d-074b-42e8-bed1-2df05670c512', 28, 'personal', 'layla@example.com', NULL, 1, 'sent', 1797795380240, 0, 1, 1797795320240, NULL, NULL, NULL, NULL),
('9fe31aed2977f783c35c7a6568d9e522', '84071a2d-074b-42e8-bed1-2df05670c512', 26, 'webhook', '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', NULL, 1, 'sent', 1797795380240, 0, 1, 1797795320240, NULL, NULL, '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', '[{"at":"2026-12-20T19:35:20.358Z","result":"200"}]'),
('375ccbc961338157f13a82ed0627ee34', '84071a2d-074b-42e8-bed1-2df05670c512', 28, 'webhook', '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', NULL, 1, 'sent', 1797795380240, 0, 1, 1797795320240, NULL, NULL, '55ee4f65-0820-4d49-a95d-b58c4a94bdf9', '[{"at":"2026-12-20T19:35:20.368Z","result":"200"}]'),
('4250b50b42ef5717ba12ab72949da6ed', '84071a2d-074b-42e8-bed1-2df05670c512', 29, 'admin', 'jose@example.com', NULL, 1, 'sent', 1797795380532, 0, 1, 1797795320532, NULL, NULL, NULL, NULL);
INSERT INTO "department" ("id", "organization_id", "created_at", "name") VALUES
('9ca72c92-b99f-4898-8f11-b3f0b87654e9', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317095, 'Sales'),
('e2bcc6d9-7bae-4970-bc97-01bd92628fb9', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317128, '研究開発');
INSERT INTO "invitation" ("id", "organization_id", "created_at", "email", "role", "status", "inviter_id", "expires_at", "department_id", "version") VALUES
('3019dc57-07c3-4d96-89cb-e8792a3a6e33', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317191, 'jose@example.com', 'admin', 'accepted', '446109b6-33c3-4e73-acc7-cf0f0698e008', 1798400117191, '9ca72c92-b99f-4898-8f11-b3f0b87654e9', 2),
('229b72dd-a523-41b2-9bd6-6d4ee1e768ad', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317238, 'hana@example.com', 'member', 'accepted', '446109b6-33c3-4e73-acc7-cf0f0698e008', 1798400117238, 'e2bcc6d9-7bae-4970-bc97-01bd92628fb9', 2),
('8be0c07c-7aa1-4fcb-98b2-4b0a1f9dd851', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317296, 'layla@example.com', 'member', 'accepted', '446109b6-33c3-4e73-acc7-cf0f0698e008', 1798400117296, NULL, 2),
('0c5846af-baf1-429b-9a5b-20684e37d77b', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317375, 'sean@example.com', 'pruferin', 'accepted', '446109b6-33c3-4e73-acc7-cf0f0698e008', 1798400117375, '9ca72c92-b99f-4898-8f11-b3f0b87654e9', 2),
('186e6805-578e-4405-9fe8-3f0fdfe25e61', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317543, 'invited@example.com', 'member', 'pending', '446109b6-33c3-4e73-acc7-cf0f0698e008', 1798400117543, NULL, 1);
INSERT INTO "jwks" ("id", "public_key", "private_key", "alg", "crv", "created_at", "expires_at") VALUES
('6401d736-3085-495c-86ce-773fac1c67a9', '{"kty":"OKP","crv":"Ed25519","x":"9ZWMid7IR_Io4Cz1HYDm0yKCTvdyLkiBxcLITnIYUGo"}', '"6159cff13110c002c5f177b8cc6695b9fb2d2777ccfc0a2ae535cfcdb363bab98577646527555a34e09da029d38bb71cd3e8ccf8d4f012ea404d22159eed7e01f94126946403e2224d486c174595ab0a9d181cc3725fae395d34a144e91664fc09fa666ad9493a67c7f56088cd0b59790274d2350f526b0c5b147c6ac7dc14b5c8c5d9a00f592f08d1c02cc5dcbe51219f640bec42699c7302c85eb32674a8a179db19ad5361f8cc5b"', 'EdDSA', 'Ed25519', 1797795316936, NULL);
INSERT INTO "member" ("id", "organization_id", "created_at", "user_id", "role", "department_id", "name_key", "email_key", "version", "updated_at", "role_granted_at", "role_until", "earlier_role", "suspended") VALUES
('e9e106c4-e021-43fa-8942-220c2782fc41', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317046, '446109b6-33c3-4e73-acc7-cf0f0698e008', 'owner', NULL, 'olga oster', 'olga@example.com', 1, 1797795317046, NULL, NULL, NULL, 0),
('cd7cb051-a6c4-494a-a778-13f149975e21', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317205, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 'admin', '9ca72c92-b99f-4898-8f11-b3f0b87654e9', 'jose nunez', 'jose@example.com', 1, 1797795317205, NULL, NULL, NULL, 0),
('c8679add-35e6-4480-8d2c-08801a34d8cc', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317274, '41df9d90-d639-49f2-b9e6-6e596afb877c', 'member', 'e2bcc6d9-7bae-4970-bc97-01bd92628fb9', '佐藤 花', 'hana@example.com', 3, 1797795319919, 1797795319919, NULL, NULL, 0),
('744c4fda-fcda-4b5e-b3f1-014374c43ff1', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317318, 'abb5e687-1a2d-40db-97b5-e50d89766d86', 'pruferin', NULL, 'ليلى حداد', 'layla@example.com', 2, 1797795320031, 1797795320031, 1797795380026, 'member', 0),
('9fff4971-689b-441f-9e3c-39524288c568', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317471, 'f9299e97-b534-488b-a433-02532c906665', 'pruferin', '9ca72c92-b99f-4898-8f11-b3f0b87654e9', 'sean o''neill', 'sean@example.com', 2, 1797795319935, NULL, NULL, NULL, 1);
INSERT INTO "member_count" ("organization_id", "role", "department_id", "members") VALUES
('84071a2d-074b-42e8-bed1-2df05670c512', '', '', 5),
('84071a2d-074b-42e8-bed1-2df05670c512', '', '9ca72c92-b99f-4898-8f11-b3f0b87654e9', 2),
('84071a2d-074b-42e8-bed1-2df05670c512', '', 'e2bcc6d9-7bae-4970-bc97-01bd92628fb9', 1),
('84071a2d-074b-42e8-bed1-2df05670c512', '', 'none', 2),
('84071a2d-074b-42e8-bed1-2df05670c512', 'admin', '', 1),
('84071a2d-074b-42e8-bed1-2df05670c512', 'admin', '9ca72c92-b99f-4898-8f11-b3f0b87654e9', 1),
('84071a2d-074b-42e8-bed1-2df05670c512', 'admin', 'e2bcc6d9-7bae-4970-bc97-01bd92628fb9', 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 'member', '', 1),
('84071a2d-074b-42e8-bed1-2df05670c512', 'member', 'e2bcc6d9-7bae-4970-bc97-01bd92628fb9', 1),
('84071a2d-074b-42e8-bed1-2df05670c512', 'member', 'none', 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 'owner', '', 1),
('84071a2d-074b-42e8-bed1-2df05670c512', 'owner', 'none', 1),
('84071a2d-074b-42e8-bed1-2df05670c512', 'pruferin', '', 2),
('84071a2d-074b-42e8-bed1-2df05670c512', 'pruferin', '9ca72c92-b99f-4898-8f11-b3f0b87654e9', 1),
('84071a2d-074b-42e8-bed1-2df05670c512', 'pruferin', 'none', 1);
INSERT INTO "module" ("organization_id", "key", "name", "billing", "roles") VALUES
('84071a2d-074b-42e8-bed1-2df05670c512', 'books', 'Books', 0, '[{"key":"clerk","name":"Clerk","actions":["post"]}]');
INSERT INTO "module_grant" ("id", "organization_id", "user_id", "version", "module", "role", "resource_ids") VALUES
('7518153df92d6e451db058db4c290771', '84071a2d-074b-42e8-bed1-2df05670c512', '41df9d90-d639-49f2-b9e6-6e596afb877c', 1, 'books', 'clerk', '["f6750a8e-5de9-4c49-a029-a131f267ad35"]');
INSERT INTO "notice" ("organization_id", "seq", "user_id", "personal", "people", "read") VALUES
('84071a2d-074b-42e8-bed1-2df05670c512', 4, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 5, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 6, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 7, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 8, '446109b6-33c3-4e73-acc7-cf0f0698e008', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 9, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 10, '446109b6-33c3-4e73-acc7-cf0f0698e008', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 10, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 11, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 12, '446109b6-33c3-4e73-acc7-cf0f0698e008', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 12, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 13, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 14, '446109b6-33c3-4e73-acc7-cf0f0698e008', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 14, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 15, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 16, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 17, '41df9d90-d639-49f2-b9e6-6e596afb877c', 1, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 17, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 18, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 1, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 19, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 20, '41df9d90-d639-49f2-b9e6-6e596afb877c', 1, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 20, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 21, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 22, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 23, '41df9d90-d639-49f2-b9e6-6e596afb877c', 1, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 23, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 24, '41df9d90-d639-49f2-b9e6-6e596afb877c', 1, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 24, '446109b6-33c3-4e73-acc7-cf0f0698e008', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 24, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 25, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 25, 'f9299e97-b534-488b-a433-02532c906665', 1, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 26, '446109b6-33c3-4e73-acc7-cf0f0698e008', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 26, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 28, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 28, 'abb5e687-1a2d-40db-97b5-e50d89766d86', 1, 1, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 29, '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 0, 1, 0);
INSERT INTO "organization" ("id", "name", "slug", "logo", "metadata", "role_policy", "version", "created_at", "billing_contact_id", "deleted_at", "require_approval") VALUES
('0658c9de-e901-4d79-bc8c-ef01d07afc82', 'Closed', 'closed', NULL, NULL, 'admins', 2, 1797795316956, NULL, 1797795317011, 0),
('84071a2d-074b-42e8-bed1-2df05670c512', 'Müller & Söhne', 'mueller-soehne', NULL, NULL, 'admins', 6, 1797795317046, '446109b6-33c3-4e73-acc7-cf0f0698e008', NULL, 0);
INSERT INTO "organization_role" ("id", "organization_id", "created_at", "role", "label", "description", "permission", "active", "updated_at") VALUES
('c54c8fd2-4b7c-4af3-a423-e5ebf940550e', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317046, 'owner', 'Owner', NULL, '{}', 1, NULL),
('fd21eeee-cfae-41f7-a4d4-619422ba4430', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317046, 'admin', 'Admin', NULL, '{}', 1, NULL),
('e1c43441-f52f-4f67-8918-a6d2408f9333', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317046, 'member', 'Member', NULL, '{}', 1, NULL),
('4d240ef3-32d6-4c0f-af7d-f18747b7b259', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317046, 'billing', 'Billing', NULL, '{}', 0, NULL),
('7ca26a27-913b-4017-a380-13576845c7d5', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317046, 'viewer', 'Viewer', NULL, '{}', 0, NULL),
('d34978ea-7f89-40e9-9b4a-916c94da6e39', '84071a2d-074b-42e8-bed1-2df05670c512', 1797795317149, 'pruferin', 'Prüferin', NULL, '{"member":["read"],"audit":["read"]}', 1, NULL);
INSERT INTO "resource" ("id", "organization_id", "kind", "name", "name_key", "admin_only", "seats", "assigned", "created_at") VALUES
('f6750a8e-5de9-4c49-a029-a131f267ad35', '84071a2d-074b-42e8-bed1-2df05670c512', 'license', 'Éditeur', 'editeur', 0, 3, 2, 1797795317686);
INSERT INTO "role_request" ("id", "organization_id", "user_id", "sponsor_id", "role", "until", "reason", "version", "expires_at") VALUES
('a842d8ca-80dc-4306-a129-41a0433ec95c', '84071a2d-074b-42e8-bed1-2df05670c512', '41df9d90-d639-49f2-b9e6-6e596afb877c', NULL, 'pruferin', NULL, '監査のため', 1, 1798400119958);
INSERT INTO "session" ("id", "token", "user_id", "expires_at", "ip_address", "user_agent", "active_organization_id", "created_at", "updated_at") VALUES
('c101591f-31f0-44f4-894a-bcf27d718cd5', 'HdbCHuewhcyPvz5xPGgOw0fMyomCaQkK', '446109b6-33c3-4e73-acc7-cf0f0698e008', 1798400116182, '127.0.0.1', 'node', NULL, 1797795316183, 1797795316183),
('b3ad93a3-6db6-49f6-9715-77f532e55536', 'yZWsSzLRPJ2mhley2XUrMFs156C7FIz9', '41df9d90-d639-49f2-b9e6-6e596afb877c', 1798400116536, '127.0.0.1', 'node', NULL, 1797795316536, 1797795316536),
('1a59b35c-0a45-46ee-977b-d375ddcc69b5', 'MjnbA7YqJPz9OfZUVWye0Z0qXyDfiqga', 'abb5e687-1a2d-40db-97b5-e50d89766d86', 1798400116660, '127.0.0.1', 'node', NULL, 1797795316660, 1797795316660),
('3144e91b-a6b2-4a3f-a5a9-d518cc2c5f96', '60A3Lj0kMRqA5k312FwgnIq4soc264yl', 'f9299e97-b534-488b-a433-02532c906665', 1798400116759, '127.0.0.1', 'node', NULL, 1797795316759, 1797795316759),
('1eba0635-dec2-4fe3-9f7e-163e38feb19b', 'M0LzhoJtsB7wltWE0xlbLf5x2RvSh6ou', '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 1798400116881, '127.0.0.1', 'node', NULL, 1797795316410, 1797795316881);
INSERT INTO "trail_cursor" ("organization_id", "seq") VALUES
('0658c9de-e901-4d79-bc8c-ef01d07afc82', 3),
('84071a2d-074b-42e8-bed1-2df05670c512', 29);
INSERT INTO "two_factor" ("id", "user_id", "secret", "backup_codes", "verified", "failed_verification_count", "locked_until") VALUES
('8ccbac24-2e38-4e97-88b2-0e7577469445', '8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 'b477841b9777b955db2d8c1f893b7f5f19987f8afd71996987dd1fb343edf184c52da204036db56c99bc5e7aa5cca981f63b18a2d8056ff917e4572ed3e90c78d21791635cbf780a', 'bdbcf0f5df6e29bf617c1d53a64bd85388d442ffac49dd6fc986d1e7f4a7a08db2e06637ae4ce62046a52c705bfe6f1cf9e62b1a508b7400b47a6e00b0e683015e7c143f88f38e920742102bffa19199ec0c51eecc4d9f27e2f28e18f6b8b7b2859f7ab688645b08e9b3f3194150d0abbc6db21ab7b3566d01e496e0a48292e8ead0d80ec5eda310e05868861867fd8535efdcebac3dc46a270485e1362912744618f91fe0126148ca7152079b1e5d893ed05e55c1', 1, 0, NULL);
INSERT INTO "used_slug" ("slug", "organization_id") VALUES
('closed', '0658c9de-e901-4d79-bc8c-ef01d07afc82'),
('mueller', '84071a2d-074b-42e8-bed1-2df05670c512'),
('mueller-soehne', '84071a2d-074b-42e8-bed1-2df05670c512');
INSERT INTO "user" ("id", "name", "name_key", "email", "email_verified", "image", "two_factor_enabled", "created_at", "updated_at", "language", "notice_mail") VALUES
('446109b6-33c3-4e73-acc7-cf0f0698e008', 'Olga Øster', 'olga oster', 'olga@example.com', 1, NULL, 0, 1797795316105, 1797795316179, NULL, 1),
('8f1f3749-68e9-4073-a94b-dfadfc12e2b4', 'José Núñez', 'jose nunez', 'jose@example.com', 1, NULL, 1, 1797795316376, 1797795316879, NULL, 1),
('41df9d90-d639-49f2-b9e6-6e596afb877c', '佐藤 花', '佐藤 花', 'hana@example.com', 1, NULL, 0, 1797795316495, 1797795316900, 'ja', 1),
('abb5e687-1a2d-40db-97b5-e50d89766d86', 'ليلى حداد', 'ليلى حداد', 'layla@example.com', 1, NULL, 0, 1797795316617, 1797795316657, NULL, 1),
('f9299e97-b534-488b-a433-02532c906665', 'Seán O''Neill', 'sean o''neill', 'sean@example.com', 1, NULL, 0, 1797795316728, 1797795316753, NULL, 1);
INSERT INTO "verification" ("id", "identifier", "value", "expires_at", "created_at", "updated_at") VALUES
('f6402e45-65ca-4f03-bee6-2a3d7caead66', 'reset-password:zBwAb4JIASSJnghXLsClGdyz', 'f9299e97-b534-488b-a433-02532c906665', 1797798916915, 1797795316915, 1797795316915);
INSERT INTO "webhook" ("id", "organization_id", "user_id", "version", "created_at", "url", "secret", "previous_secret", "rotated_at", "disabled", "after_seq") VALUES
('55ee4f65-0820-4d49-a95d-b58c4a94bdf9', '84071a2d-074b-42e8-bed1-2df05670c512', '446109b6-33c3-4e73-acc7-cf0f0698e008', 2, 1797795317889, 'http://127.0.0.1:45287/', 'c88b148ad654159fdb37597880ba56fc78b0c70f3ad860faeeded21a25f93ea3eb6851917606ea14939ae9780b4f22ea66ee70539d7616027ed4d909105d262d89df4cc15c65ee540f086a69a513fd0418ebbd165fffc6f468ed', NULL, NULL, 'manual', 22);

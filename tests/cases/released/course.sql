BEGIN TRANSACTION;
CREATE TABLE "accounts_auditentry" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "created" datetime NOT NULL, "event" varchar(10) NOT NULL, "actor_name" varchar(150) NOT NULL, "subject_name" varchar(150) NOT NULL, "text" text NOT NULL, "actor_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "subject_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "accounts_class" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(80) NOT NULL, "code" varchar(8) NOT NULL UNIQUE, "time_zone" varchar(60) NOT NULL, "instructor_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "accounts_class" VALUES(1,'CE 5A','JCNMAEE7','Asia/Manila',1);
CREATE TABLE "accounts_class_colleagues" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "class_id" bigint NOT NULL REFERENCES "accounts_class" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "accounts_class_colleagues" VALUES(1,1,4);
CREATE TABLE "accounts_invitation" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "last_name" varchar(150) NOT NULL, "first_name" varchar(150) NOT NULL, "number" varchar(40) NOT NULL, "email" varchar(254) NOT NULL, "roster_name" varchar(302) NOT NULL, "salt" varchar(32) NOT NULL, "key" varchar(64) NOT NULL UNIQUE, "expires" datetime NOT NULL, "in_class_id" bigint NOT NULL REFERENCES "accounts_class" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "accounts_invitation" VALUES(2,'Reyes','Ana','00124','','Reyes, Ana','522177b125784fe043bc9e061fc87ba4','5b171b2f84436a1057a5b889242cfaef6e58d4b1bc1d8184ce1f115bc11a2bf7','2027-01-23 22:57:51.774091',1);
CREATE TABLE "accounts_member" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "extra_time" smallint unsigned NOT NULL CHECK ("extra_time" >= 0), "in_class_id" bigint NOT NULL REFERENCES "accounts_class" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "accounts_student" ("id") DEFERRABLE INITIALLY DEFERRED, "number" varchar(40) DEFAULT '' NOT NULL, "roster_name" varchar(302) DEFAULT '' NOT NULL);
INSERT INTO "accounts_member" VALUES(1,25,1,1,'','');
INSERT INTO "accounts_member" VALUES(2,0,1,2,'','');
INSERT INTO "accounts_member" VALUES(3,0,1,4,'00123','Cruz, Rosa');
CREATE TABLE "accounts_setuplink" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" varchar(64) NOT NULL UNIQUE);
CREATE TABLE "accounts_student" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "guest_key" varchar(64) NULL UNIQUE, "created" datetime NOT NULL, "user_id" bigint NULL UNIQUE REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "former_name" varchar(302) NOT NULL, CONSTRAINT "student_is_user_guest_or_name" CHECK ((("former_name" = '' AND "guest_key" IS NOT NULL AND "user_id" IS NULL) OR ("former_name" = '' AND "guest_key" IS NULL AND "user_id" IS NOT NULL) OR ("guest_key" IS NULL AND "user_id" IS NULL AND NOT ("former_name" = '')))));
INSERT INTO "accounts_student" VALUES(1,NULL,'2026-12-21 10:51:12.628984',2,'');
INSERT INTO "accounts_student" VALUES(2,NULL,'2026-12-21 10:51:14.139509',3,'');
INSERT INTO "accounts_student" VALUES(3,'e04a7e627df92eb58614e7a8c0f3072f49b180d4301ad7166d356f8092561d88','2026-12-21 10:51:15.135831',NULL,'');
INSERT INTO "accounts_student" VALUES(4,NULL,'2026-12-24 22:57:51.959212',5,'');
CREATE TABLE "accounts_tally" ("key" varchar(64) NOT NULL PRIMARY KEY, "hour" integer unsigned NOT NULL CHECK ("hour" >= 0), "count" integer unsigned NOT NULL CHECK ("count" >= 0));
INSERT INTO "accounts_tally" VALUES('4ea5f05f87f0975c689b4b6c2ee3d40780a0bc0489dc940f8607b7064e45cd34',499486,0);
INSERT INTO "accounts_tally" VALUES('42b96fc3093dfa991672d18defcade01b01ac09a28131ef9f8583d57efe743d6',499486,0);
INSERT INTO "accounts_tally" VALUES('a4c8a46b6f4254ba6e330091db9c4460a8bf9d7a318d34fa2811cf8e007e1906',499486,1);
CREATE TABLE "accounts_user" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "password" varchar(128) NOT NULL, "last_login" datetime NULL, "is_superuser" bool NOT NULL, "username" varchar(150) NOT NULL UNIQUE, "first_name" varchar(150) NOT NULL, "last_name" varchar(150) NOT NULL, "email" varchar(254) NOT NULL, "is_staff" bool NOT NULL, "is_active" bool NOT NULL, "date_joined" datetime NOT NULL);
INSERT INTO "accounts_user" VALUES(1,'argon2$argon2id$v=19$m=19456,t=2,p=1$Z0twalZJMlRNVXJZTFhBenJFSVc2dA$ivk6DPhVWwykRY3oyn1NaX/xZKYhDYFT//gHTNB5WeA','2026-12-24 22:57:51.371761',0,'teacher','','','teacher@example.com',1,1,'2026-12-21 10:51:12.548086');
INSERT INTO "accounts_user" VALUES(2,'argon2$argon2id$v=19$m=19456,t=2,p=1$TTduaEplREdGOUh6Q1JuRWZMOHdBTw$+aNVnpHgfUy+5nPs2p6mWafhti92qq+2uyen9QK5goQ','2026-12-21 10:51:12.779969',0,'jose','José','Peña','',0,1,'2026-12-21 10:51:12.625456');
INSERT INTO "accounts_user" VALUES(3,'','2026-12-21 10:51:14.150677',0,'late','','','',0,1,'2026-12-21 10:51:14.138154');
INSERT INTO "accounts_user" VALUES(4,'argon2$argon2id$v=19$m=19456,t=2,p=1$MUZVazFwSDVEQURWUWxUNnUwbUY1dg$MgoyJw3Y0Dsj6PjtR8lcdWfnGUYuAYBotxrIUqRa7qU',NULL,0,'colleague','','','',1,1,'2026-12-24 22:57:51.377340');
INSERT INTO "accounts_user" VALUES(5,'argon2$argon2id$v=19$m=19456,t=2,p=1$Zjd1anFsMEw0QTh0YW5Sc1lXZW9hTA$1aD65xEbt8KjdNzBLEs7cgL7h1lMBLJvavdK/6iDKLo','2026-12-24 22:57:51.970238',0,'rosa','Rosa','Cruz','',0,1,'2026-12-24 22:57:51.873609');
CREATE TABLE "accounts_user_groups" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "accounts_user_groups" VALUES(1,1,1);
INSERT INTO "accounts_user_groups" VALUES(2,4,1);
CREATE TABLE "accounts_user_user_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_group" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(150) NOT NULL UNIQUE);
INSERT INTO "auth_group" VALUES(1,'Instructors');
CREATE TABLE "auth_group_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "auth_group_permissions" VALUES(1,1,1);
INSERT INTO "auth_group_permissions" VALUES(2,1,2);
INSERT INTO "auth_group_permissions" VALUES(3,1,3);
INSERT INTO "auth_group_permissions" VALUES(4,1,4);
INSERT INTO "auth_group_permissions" VALUES(5,1,25);
INSERT INTO "auth_group_permissions" VALUES(6,1,26);
INSERT INTO "auth_group_permissions" VALUES(7,1,27);
INSERT INTO "auth_group_permissions" VALUES(8,1,28);
INSERT INTO "auth_group_permissions" VALUES(9,1,30);
INSERT INTO "auth_group_permissions" VALUES(10,1,31);
INSERT INTO "auth_group_permissions" VALUES(11,1,32);
INSERT INTO "auth_group_permissions" VALUES(12,1,50);
INSERT INTO "auth_group_permissions" VALUES(13,1,52);
INSERT INTO "auth_group_permissions" VALUES(14,1,53);
INSERT INTO "auth_group_permissions" VALUES(15,1,54);
INSERT INTO "auth_group_permissions" VALUES(16,1,55);
INSERT INTO "auth_group_permissions" VALUES(17,1,56);
INSERT INTO "auth_group_permissions" VALUES(18,1,89);
INSERT INTO "auth_group_permissions" VALUES(19,1,91);
INSERT INTO "auth_group_permissions" VALUES(20,1,92);
INSERT INTO "auth_group_permissions" VALUES(25,1,133);
INSERT INTO "auth_group_permissions" VALUES(26,1,134);
INSERT INTO "auth_group_permissions" VALUES(27,1,135);
INSERT INTO "auth_group_permissions" VALUES(28,1,136);
INSERT INTO "auth_group_permissions" VALUES(29,1,149);
INSERT INTO "auth_group_permissions" VALUES(30,1,150);
INSERT INTO "auth_group_permissions" VALUES(31,1,151);
INSERT INTO "auth_group_permissions" VALUES(32,1,152);
INSERT INTO "auth_group_permissions" VALUES(35,1,155);
INSERT INTO "auth_group_permissions" VALUES(36,1,156);
INSERT INTO "auth_group_permissions" VALUES(39,1,157);
INSERT INTO "auth_group_permissions" VALUES(44,1,180);
INSERT INTO "auth_group_permissions" VALUES(49,1,181);
INSERT INTO "auth_group_permissions" VALUES(51,1,189);
INSERT INTO "auth_group_permissions" VALUES(52,1,194);
INSERT INTO "auth_group_permissions" VALUES(53,1,195);
INSERT INTO "auth_group_permissions" VALUES(54,1,196);
INSERT INTO "auth_group_permissions" VALUES(55,1,197);
CREATE TABLE "auth_permission" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content_type_id" integer NOT NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "codename" varchar(100) NOT NULL, "name" varchar(255) NOT NULL);
INSERT INTO "auth_permission" VALUES(1,1,'add_template','Can add template');
INSERT INTO "auth_permission" VALUES(2,1,'change_template','Can change template');
INSERT INTO "auth_permission" VALUES(3,1,'delete_template','Can delete template');
INSERT INTO "auth_permission" VALUES(4,1,'view_template','Can view template');
INSERT INTO "auth_permission" VALUES(5,2,'add_draft','Can add draft');
INSERT INTO "auth_permission" VALUES(6,2,'change_draft','Can change draft');
INSERT INTO "auth_permission" VALUES(7,2,'delete_draft','Can delete draft');
INSERT INTO "auth_permission" VALUES(8,2,'view_draft','Can view draft');
INSERT INTO "auth_permission" VALUES(9,3,'add_version','Can add version');
INSERT INTO "auth_permission" VALUES(10,3,'change_version','Can change version');
INSERT INTO "auth_permission" VALUES(11,3,'delete_version','Can delete version');
INSERT INTO "auth_permission" VALUES(12,3,'view_version','Can view version');
INSERT INTO "auth_permission" VALUES(13,4,'add_import','Can add import');
INSERT INTO "auth_permission" VALUES(14,4,'change_import','Can change import');
INSERT INTO "auth_permission" VALUES(15,4,'delete_import','Can delete import');
INSERT INTO "auth_permission" VALUES(16,4,'view_import','Can view import');
INSERT INTO "auth_permission" VALUES(17,5,'add_user','Can add user');
INSERT INTO "auth_permission" VALUES(18,5,'change_user','Can change user');
INSERT INTO "auth_permission" VALUES(19,5,'delete_user','Can delete user');
INSERT INTO "auth_permission" VALUES(20,5,'view_user','Can view user');
INSERT INTO "auth_permission" VALUES(21,6,'add_student','Can add student');
INSERT INTO "auth_permission" VALUES(22,6,'change_student','Can change student');
INSERT INTO "auth_permission" VALUES(23,6,'delete_student','Can delete student');
INSERT INTO "auth_permission" VALUES(24,6,'view_student','Can view student');
INSERT INTO "auth_permission" VALUES(25,7,'add_class','Can add class');
INSERT INTO "auth_permission" VALUES(26,7,'change_class','Can change class');
INSERT INTO "auth_permission" VALUES(27,7,'delete_class','Can delete class');
INSERT INTO "auth_permission" VALUES(28,7,'view_class','Can view class');
INSERT INTO "auth_permission" VALUES(29,8,'add_member','Can add student');
INSERT INTO "auth_permission" VALUES(30,8,'change_member','Can change student');
INSERT INTO "auth_permission" VALUES(31,8,'delete_member','Can delete student');
INSERT INTO "auth_permission" VALUES(32,8,'view_member','Can view student');
INSERT INTO "auth_permission" VALUES(33,9,'add_tally','Can add tally');
INSERT INTO "auth_permission" VALUES(34,9,'change_tally','Can change tally');
INSERT INTO "auth_permission" VALUES(35,9,'delete_tally','Can delete tally');
INSERT INTO "auth_permission" VALUES(36,9,'view_tally','Can view tally');
INSERT INTO "auth_permission" VALUES(37,10,'add_setuplink','Can add setup link');
INSERT INTO "auth_permission" VALUES(38,10,'change_setuplink','Can change setup link');
INSERT INTO "auth_permission" VALUES(39,10,'delete_setuplink','Can delete setup link');
INSERT INTO "auth_permission" VALUES(40,10,'view_setuplink','Can view setup link');
INSERT INTO "auth_permission" VALUES(41,11,'add_attempt','Can add attempt');
INSERT INTO "auth_permission" VALUES(42,11,'change_attempt','Can change attempt');
INSERT INTO "auth_permission" VALUES(43,11,'delete_attempt','Can delete attempt');
INSERT INTO "auth_permission" VALUES(44,11,'view_attempt','Can view attempt');
INSERT INTO "auth_permission" VALUES(45,12,'add_answer','Can add answer');
INSERT INTO "auth_permission" VALUES(46,12,'change_answer','Can change answer');
INSERT INTO "auth_permission" VALUES(47,12,'delete_answer','Can delete answer');
INSERT INTO "auth_permission" VALUES(48,12,'view_answer','Can view answer');
INSERT INTO "auth_permission" VALUES(49,13,'add_report','Can add report');
INSERT INTO "auth_permission" VALUES(50,13,'change_report','Can change report');
INSERT INTO "auth_permission" VALUES(51,13,'delete_report','Can delete report');
INSERT INTO "auth_permission" VALUES(52,13,'view_report','Can view report');
INSERT INTO "auth_permission" VALUES(53,14,'add_exam','Can add exam');
INSERT INTO "auth_permission" VALUES(54,14,'change_exam','Can change exam');
INSERT INTO "auth_permission" VALUES(55,14,'delete_exam','Can delete exam');
INSERT INTO "auth_permission" VALUES(56,14,'view_exam','Can view exam');
INSERT INTO "auth_permission" VALUES(57,15,'add_slot','Can add slot');
INSERT INTO "auth_permission" VALUES(58,15,'change_slot','Can change slot');
INSERT INTO "auth_permission" VALUES(59,15,'delete_slot','Can delete slot');
INSERT INTO "auth_permission" VALUES(60,15,'view_slot','Can view slot');
INSERT INTO "auth_permission" VALUES(61,16,'add_sitting','Can add sitting');
INSERT INTO "auth_permission" VALUES(62,16,'change_sitting','Can change sitting');
INSERT INTO "auth_permission" VALUES(63,16,'delete_sitting','Can delete sitting');
INSERT INTO "auth_permission" VALUES(64,16,'view_sitting','Can view sitting');
INSERT INTO "auth_permission" VALUES(65,17,'add_situation','Can add situation');
INSERT INTO "auth_permission" VALUES(66,17,'change_situation','Can change situation');
INSERT INTO "auth_permission" VALUES(67,17,'delete_situation','Can delete situation');
INSERT INTO "auth_permission" VALUES(68,17,'view_situation','Can view situation');
INSERT INTO "auth_permission" VALUES(69,18,'add_item','Can add item');
INSERT INTO "auth_permission" VALUES(70,18,'change_item','Can change item');
INSERT INTO "auth_permission" VALUES(71,18,'delete_item','Can delete item');
INSERT INTO "auth_permission" VALUES(72,18,'view_item','Can view item');
INSERT INTO "auth_permission" VALUES(73,19,'add_lateanswer','Can add late answer');
INSERT INTO "auth_permission" VALUES(74,19,'change_lateanswer','Can change late answer');
INSERT INTO "auth_permission" VALUES(75,19,'delete_lateanswer','Can delete late answer');
INSERT INTO "auth_permission" VALUES(76,19,'view_lateanswer','Can view late answer');
INSERT INTO "auth_permission" VALUES(77,20,'add_renderedpaper','Can add rendered paper');
INSERT INTO "auth_permission" VALUES(78,20,'change_renderedpaper','Can change rendered paper');
INSERT INTO "auth_permission" VALUES(79,20,'delete_renderedpaper','Can delete rendered paper');
INSERT INTO "auth_permission" VALUES(80,20,'view_renderedpaper','Can view rendered paper');
INSERT INTO "auth_permission" VALUES(81,21,'add_adjustment','Can add adjustment');
INSERT INTO "auth_permission" VALUES(82,21,'change_adjustment','Can change adjustment');
INSERT INTO "auth_permission" VALUES(83,21,'delete_adjustment','Can delete adjustment');
INSERT INTO "auth_permission" VALUES(84,21,'view_adjustment','Can view adjustment');
INSERT INTO "auth_permission" VALUES(85,22,'add_scorechange','Can add score change');
INSERT INTO "auth_permission" VALUES(86,22,'change_scorechange','Can change score change');
INSERT INTO "auth_permission" VALUES(87,22,'delete_scorechange','Can delete score change');
INSERT INTO "auth_permission" VALUES(88,22,'view_scorechange','Can view score change');
INSERT INTO "auth_permission" VALUES(89,23,'add_printing','Can add printed paper');
INSERT INTO "auth_permission" VALUES(90,23,'change_printing','Can change printed paper');
INSERT INTO "auth_permission" VALUES(91,23,'delete_printing','Can delete printed paper');
INSERT INTO "auth_permission" VALUES(92,23,'view_printing','Can view printed paper');
INSERT INTO "auth_permission" VALUES(93,24,'add_sharedsecret','Can add shared secret');
INSERT INTO "auth_permission" VALUES(94,24,'change_sharedsecret','Can change shared secret');
INSERT INTO "auth_permission" VALUES(95,24,'delete_sharedsecret','Can delete shared secret');
INSERT INTO "auth_permission" VALUES(96,24,'view_sharedsecret','Can view shared secret');
INSERT INTO "auth_permission" VALUES(97,25,'add_logentry','Can add log entry');
INSERT INTO "auth_permission" VALUES(98,25,'change_logentry','Can change log entry');
INSERT INTO "auth_permission" VALUES(99,25,'delete_logentry','Can delete log entry');
INSERT INTO "auth_permission" VALUES(100,25,'view_logentry','Can view log entry');
INSERT INTO "auth_permission" VALUES(101,26,'add_permission','Can add permission');
INSERT INTO "auth_permission" VALUES(102,26,'change_permission','Can change permission');
INSERT INTO "auth_permission" VALUES(103,26,'delete_permission','Can delete permission');
INSERT INTO "auth_permission" VALUES(104,26,'view_permission','Can view permission');
INSERT INTO "auth_permission" VALUES(105,27,'add_group','Can add group');
INSERT INTO "auth_permission" VALUES(106,27,'change_group','Can change group');
INSERT INTO "auth_permission" VALUES(107,27,'delete_group','Can delete group');
INSERT INTO "auth_permission" VALUES(108,27,'view_group','Can view group');
INSERT INTO "auth_permission" VALUES(109,28,'add_contenttype','Can add content type');
INSERT INTO "auth_permission" VALUES(110,28,'change_contenttype','Can change content type');
INSERT INTO "auth_permission" VALUES(111,28,'delete_contenttype','Can delete content type');
INSERT INTO "auth_permission" VALUES(112,28,'view_contenttype','Can view content type');
INSERT INTO "auth_permission" VALUES(113,29,'add_session','Can add session');
INSERT INTO "auth_permission" VALUES(114,29,'change_session','Can change session');
INSERT INTO "auth_permission" VALUES(115,29,'delete_session','Can delete session');
INSERT INTO "auth_permission" VALUES(116,29,'view_session','Can view session');
INSERT INTO "auth_permission" VALUES(117,30,'add_accessattempt','Can add access attempt');
INSERT INTO "auth_permission" VALUES(118,30,'change_accessattempt','Can change access attempt');
INSERT INTO "auth_permission" VALUES(119,30,'delete_accessattempt','Can delete access attempt');
INSERT INTO "auth_permission" VALUES(120,30,'view_accessattempt','Can view access attempt');
INSERT INTO "auth_permission" VALUES(121,31,'add_accesslog','Can add access log');
INSERT INTO "auth_permission" VALUES(122,31,'change_accesslog','Can change access log');
INSERT INTO "auth_permission" VALUES(123,31,'delete_accesslog','Can delete access log');
INSERT INTO "auth_permission" VALUES(124,31,'view_accesslog','Can view access log');
INSERT INTO "auth_permission" VALUES(125,32,'add_accessfailurelog','Can add access failure');
INSERT INTO "auth_permission" VALUES(126,32,'change_accessfailurelog','Can change access failure');
INSERT INTO "auth_permission" VALUES(127,32,'delete_accessfailurelog','Can delete access failure');
INSERT INTO "auth_permission" VALUES(128,32,'view_accessfailurelog','Can view access failure');
INSERT INTO "auth_permission" VALUES(129,33,'add_accessattemptexpiration','Can add access attempt expiration');
INSERT INTO "auth_permission" VALUES(130,33,'change_accessattemptexpiration','Can change access attempt expiration');
INSERT INTO "auth_permission" VALUES(131,33,'delete_accessattemptexpiration','Can delete access attempt expiration');
INSERT INTO "auth_permission" VALUES(132,33,'view_accessattemptexpiration','Can view access attempt expiration');
INSERT INTO "auth_permission" VALUES(133,34,'add_homework','Can add homework');
INSERT INTO "auth_permission" VALUES(134,34,'change_homework','Can change homework');
INSERT INTO "auth_permission" VALUES(135,34,'delete_homework','Can delete homework');
INSERT INTO "auth_permission" VALUES(136,34,'view_homework','Can view homework');
INSERT INTO "auth_permission" VALUES(137,35,'add_turn','Can add turn');
INSERT INTO "auth_permission" VALUES(138,35,'change_turn','Can change turn');
INSERT INTO "auth_permission" VALUES(139,35,'delete_turn','Can delete turn');
INSERT INTO "auth_permission" VALUES(140,35,'view_turn','Can view turn');
INSERT INTO "auth_permission" VALUES(141,36,'add_note','Can add note');
INSERT INTO "auth_permission" VALUES(142,36,'change_note','Can change note');
INSERT INTO "auth_permission" VALUES(143,36,'delete_note','Can delete note');
INSERT INTO "auth_permission" VALUES(144,36,'view_note','Can view note');
INSERT INTO "auth_permission" VALUES(145,37,'add_plan','Can add plan');
INSERT INTO "auth_permission" VALUES(146,37,'change_plan','Can change plan');
INSERT INTO "auth_permission" VALUES(147,37,'delete_plan','Can delete plan');
INSERT INTO "auth_permission" VALUES(148,37,'view_plan','Can view plan');
INSERT INTO "auth_permission" VALUES(149,38,'add_invitation','Can add invited student');
INSERT INTO "auth_permission" VALUES(150,38,'change_invitation','Can change invited student');
INSERT INTO "auth_permission" VALUES(151,38,'delete_invitation','Can delete invited student');
INSERT INTO "auth_permission" VALUES(152,38,'view_invitation','Can view invited student');
INSERT INTO "auth_permission" VALUES(153,39,'view_auditentry','Can view audit entry');
INSERT INTO "auth_permission" VALUES(154,40,'add_topicname','Can add added topic');
INSERT INTO "auth_permission" VALUES(155,40,'change_topicname','Can change added topic');
INSERT INTO "auth_permission" VALUES(156,40,'delete_topicname','Can delete added topic');
INSERT INTO "auth_permission" VALUES(157,40,'view_topicname','Can view added topic');
INSERT INTO "auth_permission" VALUES(158,41,'add_platform','Can add platform');
INSERT INTO "auth_permission" VALUES(159,41,'change_platform','Can change platform');
INSERT INTO "auth_permission" VALUES(160,41,'delete_platform','Can delete platform');
INSERT INTO "auth_permission" VALUES(161,41,'view_platform','Can view platform');
INSERT INTO "auth_permission" VALUES(162,42,'add_sitekey','Can add site key');
INSERT INTO "auth_permission" VALUES(163,42,'change_sitekey','Can change site key');
INSERT INTO "auth_permission" VALUES(164,42,'delete_sitekey','Can delete site key');
INSERT INTO "auth_permission" VALUES(165,42,'view_sitekey','Can view site key');
INSERT INTO "auth_permission" VALUES(166,43,'add_identity','Can add tied account');
INSERT INTO "auth_permission" VALUES(167,43,'change_identity','Can change tied account');
INSERT INTO "auth_permission" VALUES(168,43,'delete_identity','Can delete tied account');
INSERT INTO "auth_permission" VALUES(169,43,'view_identity','Can view tied account');
INSERT INTO "auth_permission" VALUES(170,44,'add_course','Can add course');
INSERT INTO "auth_permission" VALUES(171,44,'change_course','Can change course');
INSERT INTO "auth_permission" VALUES(172,44,'delete_course','Can delete course');
INSERT INTO "auth_permission" VALUES(173,44,'view_course','Can view course');
INSERT INTO "auth_permission" VALUES(174,45,'add_learner','Can add learner');
INSERT INTO "auth_permission" VALUES(175,45,'change_learner','Can change learner');
INSERT INTO "auth_permission" VALUES(176,45,'delete_learner','Can delete learner');
INSERT INTO "auth_permission" VALUES(177,45,'view_learner','Can view learner');
INSERT INTO "auth_permission" VALUES(178,46,'add_link','Can add link');
INSERT INTO "auth_permission" VALUES(179,46,'change_link','Can change link');
INSERT INTO "auth_permission" VALUES(180,46,'delete_link','Can delete link');
INSERT INTO "auth_permission" VALUES(181,46,'view_link','Can view link');
INSERT INTO "auth_permission" VALUES(182,47,'add_column','Can add column');
INSERT INTO "auth_permission" VALUES(183,47,'change_column','Can change column');
INSERT INTO "auth_permission" VALUES(184,47,'delete_column','Can delete column');
INSERT INTO "auth_permission" VALUES(185,47,'view_column','Can view column');
INSERT INTO "auth_permission" VALUES(186,48,'add_delivery','Can add returned mark');
INSERT INTO "auth_permission" VALUES(187,48,'change_delivery','Can change returned mark');
INSERT INTO "auth_permission" VALUES(188,48,'delete_delivery','Can delete returned mark');
INSERT INTO "auth_permission" VALUES(189,48,'view_delivery','Can view returned mark');
INSERT INTO "auth_permission" VALUES(190,49,'add_launch','Can add launch');
INSERT INTO "auth_permission" VALUES(191,49,'change_launch','Can change launch');
INSERT INTO "auth_permission" VALUES(192,49,'delete_launch','Can delete launch');
INSERT INTO "auth_permission" VALUES(193,49,'view_launch','Can view launch');
INSERT INTO "auth_permission" VALUES(194,50,'add_savedblueprint','Can add blueprint');
INSERT INTO "auth_permission" VALUES(195,50,'change_savedblueprint','Can change blueprint');
INSERT INTO "auth_permission" VALUES(196,50,'delete_savedblueprint','Can delete blueprint');
INSERT INTO "auth_permission" VALUES(197,50,'view_savedblueprint','Can view blueprint');
INSERT INTO "auth_permission" VALUES(198,51,'add_savedsection','Can add row');
INSERT INTO "auth_permission" VALUES(199,51,'change_savedsection','Can change row');
INSERT INTO "auth_permission" VALUES(200,51,'delete_savedsection','Can delete row');
INSERT INTO "auth_permission" VALUES(201,51,'view_savedsection','Can view row');
INSERT INTO "auth_permission" VALUES(202,52,'add_dbtaskresult','Can add Task Result');
INSERT INTO "auth_permission" VALUES(203,52,'change_dbtaskresult','Can change Task Result');
INSERT INTO "auth_permission" VALUES(204,52,'delete_dbtaskresult','Can delete Task Result');
INSERT INTO "auth_permission" VALUES(205,52,'view_dbtaskresult','Can view Task Result');
CREATE TABLE "axes_accessattempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "get_data" text NOT NULL, "post_data" text NOT NULL, "failures_since_start" integer unsigned NOT NULL CHECK ("failures_since_start" >= 0));
CREATE TABLE "axes_accessattemptexpiration" ("access_attempt_id" integer NOT NULL PRIMARY KEY REFERENCES "axes_accessattempt" ("id") DEFERRABLE INITIALLY DEFERRED, "expires_at" datetime NOT NULL);
CREATE TABLE "axes_accessfailurelog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "locked_out" bool NOT NULL);
CREATE TABLE "axes_accesslog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "logout_time" datetime NULL, "session_hash" varchar(64) NOT NULL);
CREATE TABLE "bank_draft" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "source" text NOT NULL, "digest" varchar(64) NOT NULL, "title" varchar(120) NOT NULL, "created" datetime NOT NULL, "author_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "template_id" bigint NOT NULL REFERENCES "bank_template" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "bank_draft" VALUES(1,'slug: channel
title: Flow in a flume
topic: pipes/series
level: 2
givens: |
  s [m] = 10
  T [s] = 5
  A [m^2] = 3
  W [m^3] = 120
limits: |
  s, T, A > 0
statement: |
  A float covers {{s}} in {{T}} along a channel of section {{A}}, which fills {{W}}.
working: |
  > The float moves with the water.
  V [m/s] = s/T
  > Continuity gives the discharge.
  Q [m^3/s] = A*V
  t [s] = W/Q
parts:
- ask: What is the discharge?
  answer: Q
- ask: How long does the filling take?
  answer: t
slips:
- wrong: Q = V*1 [m^2]
  say: Multiply by the area, $A$ = {{A}}.
','e728be97420c9f8d474dfa2abce6ab443a2e777ded57e3efb32558115c94dc96','Flow in a flume','2026-12-21 10:51:14.862717',1,1);
CREATE TABLE "bank_import" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "exams_only" bool NOT NULL, "unchanged" smallint unsigned NOT NULL CHECK ("unchanged" >= 0), "owner_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "pieces" text NOT NULL CHECK ((JSON_VALID("pieces") OR "pieces" IS NULL)), "passed" smallint unsigned NOT NULL CHECK ("passed" >= 0), "finished" bool NOT NULL, "error" text NOT NULL);
CREATE TABLE "bank_template" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "slug" varchar(60) NOT NULL, "exams_only" bool NOT NULL, "retired" bool NOT NULL, "shipped_digest" varchar(64) NOT NULL, "draft_id" bigint NULL REFERENCES "bank_draft" ("id") DEFERRABLE INITIALLY DEFERRED, "owner_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "current_id" bigint NULL REFERENCES "bank_version" ("id") DEFERRABLE INITIALLY DEFERRED, "file_gone" bool NOT NULL, "shipped_name" varchar(60) NOT NULL);
INSERT INTO "bank_template" VALUES(1,'channel',0,0,'',1,1,2,0,'');
CREATE TABLE "bank_topicname" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "slug" varchar(60) NOT NULL UNIQUE, "name" varchar(60) NOT NULL, "author_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "bank_topicname" VALUES(1,'economy/car-loans-and-leases','Car loans & leases',1);
CREATE TABLE "bank_version" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "number" integer unsigned NOT NULL CHECK ("number" >= 0), "source" text NOT NULL, "digest" varchar(64) NOT NULL, "title" varchar(120) NOT NULL, "topic" varchar(60) NOT NULL, "level" smallint unsigned NOT NULL CHECK ("level" >= 0), "part_count" smallint unsigned NOT NULL CHECK ("part_count" >= 0), "concept" bool NOT NULL, "created" datetime NOT NULL, "author_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "template_id" bigint NOT NULL REFERENCES "bank_template" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "bank_version" VALUES(1,1,'slug: channel
title: Flow in a channel
topic: pipes/series
givens: |
  s [m] = 10
  T [s] = 5
  A [m^2] = 3
  W [m^3] = 120
limits: |
  s, T, A > 0
statement: A float covers {{s}} in {{T}} along a channel of section {{A}}, which fills {{W}}.
working: |
  > The float moves with the water.
  V [m/s] = s/T
  > Continuity gives the discharge.
  Q [m^3/s] = 2*A*V
  t [s] = W/Q
parts:
  - ask: What is the discharge?
    answer: Q
  - ask: How long does the filling take?
    answer: t
slips:
  - wrong: Q = A*V
    say: Multiply by the area, $A$ = {{A}}.
','d8366aeae4cb43ee8a0bfd361f6fe9be0072b941edec5f8a392dd53a026923db','Flow in a channel','pipes/series',2,2,0,'2026-12-21 10:51:13.809593',1,1);
INSERT INTO "bank_version" VALUES(2,2,'slug: channel
title: Flow in a channel
topic: pipes/series
givens: |
  s [m] = 10
  T [s] = 5
  A [m^2] = 3
  W [m^3] = 120
limits: |
  s, T, A > 0
statement: A float covers {{s}} in {{T}} along a channel of section {{A}}, which fills {{W}}.
working: |
  > The float moves with the water.
  V [m/s] = s/T
  > Continuity gives the discharge.
  Q [m^3/s] = A*V
  t [s] = W/Q
parts:
  - ask: What is the discharge?
    answer: Q
  - ask: How long does the filling take?
    answer: t
slips:
  - wrong: Q = V*1 [m^2]
    say: Multiply by the area, $A$ = {{A}}.
','492258b57231b98c710f75ab3d5f0204214dd7d203796c547b6bc2ba463e9334','Flow in a channel','pipes/series',2,2,0,'2026-12-21 10:51:14.630817',1,1);
CREATE TABLE "courses_homework" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(120) NOT NULL, "topics" text NOT NULL CHECK ((JSON_VALID("topics") OR "topics" IS NULL)), "templates" text NOT NULL CHECK ((JSON_VALID("templates") OR "templates" IS NULL)), "needed" smallint unsigned NOT NULL CHECK ("needed" >= 0), "due" datetime NOT NULL, "for_class_id" bigint NOT NULL REFERENCES "accounts_class" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "courses_homework" VALUES(1,'Week 1','[]','["channel"]',3,'2026-12-24 21:57:51',1);
CREATE TABLE "courses_turn" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "seed" bigint unsigned NOT NULL CHECK ("seed" >= 0), "right_at" datetime NULL, "attempt_id" bigint NULL UNIQUE REFERENCES "practice_attempt" ("id") DEFERRABLE INITIALLY DEFERRED, "homework_id" bigint NOT NULL REFERENCES "courses_homework" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "accounts_student" ("id") DEFERRABLE INITIALLY DEFERRED, "version_id" bigint NOT NULL REFERENCES "bank_version" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "courses_turn" VALUES(1,98809841,'2026-12-24 11:57:52.098694',3,1,4,2);
INSERT INTO "courses_turn" VALUES(2,97206316,NULL,4,1,4,2);
INSERT INTO "courses_turn" VALUES(3,62794874,'2026-12-24 22:57:52.242744',5,1,4,2);
INSERT INTO "courses_turn" VALUES(4,16664963,NULL,6,1,4,2);
CREATE TABLE "django_admin_log" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "object_id" text NULL, "object_repr" varchar(200) NOT NULL, "action_flag" smallint unsigned NOT NULL CHECK ("action_flag" >= 0), "change_message" text NOT NULL, "content_type_id" integer NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "action_time" datetime NOT NULL);
INSERT INTO "django_admin_log" VALUES(1,'1','Midterm',1,'[{"added": {}}]',14,1,'2026-12-21 10:51:14.009176');
INSERT INTO "django_admin_log" VALUES(2,'1','Midterm',1,'[{"added": {}}]',23,1,'2026-12-21 10:51:14.936765');
INSERT INTO "django_admin_log" VALUES(3,'2','Final',1,'[{"added": {}}]',14,1,'2026-12-21 10:51:15.163051');
INSERT INTO "django_admin_log" VALUES(4,'1','Week 1',1,'[{"added": {}}]',34,1,'2026-12-24 22:57:52.009347');
INSERT INTO "django_admin_log" VALUES(5,'1','Pipes quiz',1,'[{"added": {}}, {"added": {"name": "row", "object": "pipes"}}]',50,1,'2026-12-24 22:57:52.366990');
CREATE TABLE "django_content_type" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app_label" varchar(100) NOT NULL, "model" varchar(100) NOT NULL);
INSERT INTO "django_content_type" VALUES(1,'bank','template');
INSERT INTO "django_content_type" VALUES(2,'bank','draft');
INSERT INTO "django_content_type" VALUES(3,'bank','version');
INSERT INTO "django_content_type" VALUES(4,'bank','import');
INSERT INTO "django_content_type" VALUES(5,'accounts','user');
INSERT INTO "django_content_type" VALUES(6,'accounts','student');
INSERT INTO "django_content_type" VALUES(7,'accounts','class');
INSERT INTO "django_content_type" VALUES(8,'accounts','member');
INSERT INTO "django_content_type" VALUES(9,'accounts','tally');
INSERT INTO "django_content_type" VALUES(10,'accounts','setuplink');
INSERT INTO "django_content_type" VALUES(11,'practice','attempt');
INSERT INTO "django_content_type" VALUES(12,'practice','answer');
INSERT INTO "django_content_type" VALUES(13,'practice','report');
INSERT INTO "django_content_type" VALUES(14,'exams','exam');
INSERT INTO "django_content_type" VALUES(15,'exams','slot');
INSERT INTO "django_content_type" VALUES(16,'exams','sitting');
INSERT INTO "django_content_type" VALUES(17,'exams','situation');
INSERT INTO "django_content_type" VALUES(18,'exams','item');
INSERT INTO "django_content_type" VALUES(19,'exams','lateanswer');
INSERT INTO "django_content_type" VALUES(20,'exams','renderedpaper');
INSERT INTO "django_content_type" VALUES(21,'exams','adjustment');
INSERT INTO "django_content_type" VALUES(22,'exams','scorechange');
INSERT INTO "django_content_type" VALUES(23,'exams','printing');
INSERT INTO "django_content_type" VALUES(24,'operations','sharedsecret');
INSERT INTO "django_content_type" VALUES(25,'admin','logentry');
INSERT INTO "django_content_type" VALUES(26,'auth','permission');
INSERT INTO "django_content_type" VALUES(27,'auth','group');
INSERT INTO "django_content_type" VALUES(28,'contenttypes','contenttype');
INSERT INTO "django_content_type" VALUES(29,'sessions','session');
INSERT INTO "django_content_type" VALUES(30,'axes','accessattempt');
INSERT INTO "django_content_type" VALUES(31,'axes','accesslog');
INSERT INTO "django_content_type" VALUES(32,'axes','accessfailurelog');
INSERT INTO "django_content_type" VALUES(33,'axes','accessattemptexpiration');
INSERT INTO "django_content_type" VALUES(34,'courses','homework');
INSERT INTO "django_content_type" VALUES(35,'courses','turn');
INSERT INTO "django_content_type" VALUES(36,'practice','note');
INSERT INTO "django_content_type" VALUES(37,'practice','plan');
INSERT INTO "django_content_type" VALUES(38,'accounts','invitation');
INSERT INTO "django_content_type" VALUES(39,'accounts','auditentry');
INSERT INTO "django_content_type" VALUES(40,'bank','topicname');
INSERT INTO "django_content_type" VALUES(41,'lms','platform');
INSERT INTO "django_content_type" VALUES(42,'lms','sitekey');
INSERT INTO "django_content_type" VALUES(43,'lms','identity');
INSERT INTO "django_content_type" VALUES(44,'lms','course');
INSERT INTO "django_content_type" VALUES(45,'lms','learner');
INSERT INTO "django_content_type" VALUES(46,'lms','link');
INSERT INTO "django_content_type" VALUES(47,'lms','column');
INSERT INTO "django_content_type" VALUES(48,'lms','delivery');
INSERT INTO "django_content_type" VALUES(49,'lms','launch');
INSERT INTO "django_content_type" VALUES(50,'exams','savedblueprint');
INSERT INTO "django_content_type" VALUES(51,'exams','savedsection');
INSERT INTO "django_content_type" VALUES(52,'django_tasks_database','dbtaskresult');
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES(1,'contenttypes','0001_initial','2026-12-21 10:51:11.423329');
INSERT INTO "django_migrations" VALUES(2,'contenttypes','0002_remove_content_type_name','2026-12-21 10:51:11.429055');
INSERT INTO "django_migrations" VALUES(3,'auth','0001_initial','2026-12-21 10:51:11.438737');
INSERT INTO "django_migrations" VALUES(4,'auth','0002_alter_permission_name_max_length','2026-12-21 10:51:11.443384');
INSERT INTO "django_migrations" VALUES(5,'auth','0003_alter_user_email_max_length','2026-12-21 10:51:11.448888');
INSERT INTO "django_migrations" VALUES(6,'auth','0004_alter_user_username_opts','2026-12-21 10:51:11.452365');
INSERT INTO "django_migrations" VALUES(7,'auth','0005_alter_user_last_login_null','2026-12-21 10:51:11.455983');
INSERT INTO "django_migrations" VALUES(8,'auth','0006_require_contenttypes_0002','2026-12-21 10:51:11.456947');
INSERT INTO "django_migrations" VALUES(9,'auth','0007_alter_validators_add_error_messages','2026-12-21 10:51:11.460544');
INSERT INTO "django_migrations" VALUES(10,'auth','0008_alter_user_username_max_length','2026-12-21 10:51:11.464185');
INSERT INTO "django_migrations" VALUES(11,'auth','0009_alter_user_last_name_max_length','2026-12-21 10:51:11.467752');
INSERT INTO "django_migrations" VALUES(12,'auth','0010_alter_group_name_max_length','2026-12-21 10:51:11.472065');
INSERT INTO "django_migrations" VALUES(13,'auth','0011_update_proxy_permissions','2026-12-21 10:51:11.475606');
INSERT INTO "django_migrations" VALUES(14,'auth','0012_alter_user_first_name_max_length','2026-12-21 10:51:11.479068');
INSERT INTO "django_migrations" VALUES(15,'accounts','0001_initial','2026-12-21 10:51:11.516222');
INSERT INTO "django_migrations" VALUES(16,'admin','0001_initial','2026-12-21 10:51:11.532720');
INSERT INTO "django_migrations" VALUES(17,'admin','0002_logentry_remove_auto_add','2026-12-21 10:51:11.553574');
INSERT INTO "django_migrations" VALUES(18,'admin','0003_logentry_add_action_flag_choices','2026-12-21 10:51:11.566942');
INSERT INTO "django_migrations" VALUES(19,'axes','0001_initial','2026-12-21 10:51:11.570937');
INSERT INTO "django_migrations" VALUES(20,'axes','0002_auto_20151217_2044','2026-12-21 10:51:11.630373');
INSERT INTO "django_migrations" VALUES(21,'axes','0003_auto_20160322_0929','2026-12-21 10:51:11.650961');
INSERT INTO "django_migrations" VALUES(22,'axes','0004_auto_20181024_1538','2026-12-21 10:51:11.669132');
INSERT INTO "django_migrations" VALUES(23,'axes','0005_remove_accessattempt_trusted','2026-12-21 10:51:11.677086');
INSERT INTO "django_migrations" VALUES(24,'axes','0006_remove_accesslog_trusted','2026-12-21 10:51:11.693911');
INSERT INTO "django_migrations" VALUES(25,'axes','0007_alter_accessattempt_unique_together','2026-12-21 10:51:11.714742');
INSERT INTO "django_migrations" VALUES(26,'axes','0008_accessfailurelog','2026-12-21 10:51:11.720766');
INSERT INTO "django_migrations" VALUES(27,'axes','0009_add_session_hash','2026-12-21 10:51:11.726464');
INSERT INTO "django_migrations" VALUES(28,'axes','0010_accessattemptexpiration','2026-12-21 10:51:11.731511');
INSERT INTO "django_migrations" VALUES(29,'bank','0001_initial','2026-12-21 10:51:11.822171');
INSERT INTO "django_migrations" VALUES(30,'exams','0001_initial','2026-12-21 10:51:12.183696');
INSERT INTO "django_migrations" VALUES(31,'operations','0001_initial','2026-12-21 10:51:12.186444');
INSERT INTO "django_migrations" VALUES(32,'practice','0001_initial','2026-12-21 10:51:12.343334');
INSERT INTO "django_migrations" VALUES(33,'sessions','0001_initial','2026-12-21 10:51:12.346753');
INSERT INTO "django_migrations" VALUES(34,'accounts','0002_audit_and_former_students','2026-12-24 22:57:45.585507');
INSERT INTO "django_migrations" VALUES(35,'accounts','0003_colleagues_and_numbers','2026-12-24 22:57:45.659142');
INSERT INTO "django_migrations" VALUES(36,'accounts','0004_invitations','2026-12-24 22:57:45.742198');
INSERT INTO "django_migrations" VALUES(37,'bank','0002_shipped_names','2026-12-24 22:57:45.876100');
INSERT INTO "django_migrations" VALUES(38,'bank','0003_background_imports','2026-12-24 22:57:46.104599');
INSERT INTO "django_migrations" VALUES(39,'bank','0004_topic_names','2026-12-24 22:57:46.162433');
INSERT INTO "django_migrations" VALUES(40,'practice','0002_hints_notes_plans','2026-12-24 22:57:46.344737');
INSERT INTO "django_migrations" VALUES(41,'courses','0001_initial','2026-12-24 22:57:46.456882');
INSERT INTO "django_migrations" VALUES(42,'django_tasks_database','0001_initial','2026-12-24 22:57:46.467410');
INSERT INTO "django_migrations" VALUES(43,'django_tasks_database','0002_alter_dbtaskresult_options','2026-12-24 22:57:46.473461');
INSERT INTO "django_migrations" VALUES(44,'django_tasks_database','0003_dbtaskresult_enqueued_at_dbtaskresult_finished_at','2026-12-24 22:57:46.495371');
INSERT INTO "django_migrations" VALUES(45,'django_tasks_database','0004_dbtaskresult_started_at','2026-12-24 22:57:46.503678');
INSERT INTO "django_migrations" VALUES(46,'django_tasks_database','0005_alter_dbtaskresult_priority_and_more','2026-12-24 22:57:46.532597');
INSERT INTO "django_migrations" VALUES(47,'django_tasks_database','0006_alter_dbtaskresult_args_kwargs_and_more','2026-12-24 22:57:46.581152');
INSERT INTO "django_migrations" VALUES(48,'django_tasks_database','0007_add_separate_results_fields','2026-12-24 22:57:46.597006');
INSERT INTO "django_migrations" VALUES(49,'django_tasks_database','0008_separate_results_field','2026-12-24 22:57:46.665745');
INSERT INTO "django_migrations" VALUES(50,'django_tasks_database','0009_remove_results_field','2026-12-24 22:57:46.687015');
INSERT INTO "django_migrations" VALUES(51,'django_tasks_database','0010_alter_dbtaskresult_status','2026-12-24 22:57:46.703194');
INSERT INTO "django_migrations" VALUES(52,'django_tasks_database','0011_rename_complete_status','2026-12-24 22:57:46.765782');
INSERT INTO "django_migrations" VALUES(53,'django_tasks_database','0012_add_separate_exception_fields','2026-12-24 22:57:46.801884');
INSERT INTO "django_migrations" VALUES(54,'django_tasks_database','0013_separate_exception_fields','2026-12-24 22:57:46.868698');
INSERT INTO "django_migrations" VALUES(55,'django_tasks_database','0014_remove_dbtaskresult_exception_data','2026-12-24 22:57:46.884892');
INSERT INTO "django_migrations" VALUES(56,'django_tasks_database','0015_correctly_order_run_after','2026-12-24 22:57:46.895803');
INSERT INTO "django_migrations" VALUES(57,'django_tasks_database','0016_remove_dbtaskresult_django_task_new_ordering_idx_and_more','2026-12-24 22:57:47.104987');
INSERT INTO "django_migrations" VALUES(58,'django_tasks_database','0017_dbtaskresult_metadata','2026-12-24 22:57:47.128941');
INSERT INTO "django_migrations" VALUES(59,'django_tasks_database','0018_rename_succeeded_status','2026-12-24 22:57:47.209845');
INSERT INTO "django_migrations" VALUES(60,'django_tasks_database','0019_rename_django_task_new_ordering_idx_tasks_db_new_ordering_idx_and_more','2026-12-24 22:57:47.283777');
INSERT INTO "django_migrations" VALUES(61,'django_tasks_database','0020_update_db_task_result_ordering','2026-12-24 22:57:47.303662');
INSERT INTO "django_migrations" VALUES(62,'django_tasks_database','0021_conditional_partial_index_ordering','2026-12-24 22:57:47.316486');
INSERT INTO "django_migrations" VALUES(63,'exams','0002_background_work','2026-12-24 22:57:47.444840');
INSERT INTO "django_migrations" VALUES(64,'exams','0003_class_records','2026-12-24 22:57:47.588419');
INSERT INTO "django_migrations" VALUES(65,'exams','0004_item_style','2026-12-24 22:57:47.632640');
INSERT INTO "django_migrations" VALUES(66,'exams','0005_board_paper','2026-12-24 22:57:47.755198');
INSERT INTO "django_migrations" VALUES(67,'exams','0006_right_option','2026-12-24 22:57:47.791757');
INSERT INTO "django_migrations" VALUES(68,'exams','0007_first_part','2026-12-24 22:57:47.895578');
INSERT INTO "django_migrations" VALUES(69,'exams','0008_saved_blueprints','2026-12-24 22:57:48.072478');
INSERT INTO "django_migrations" VALUES(70,'exams','0009_lent_templates','2026-12-24 22:57:48.133866');
INSERT INTO "django_migrations" VALUES(71,'lms','0001_initial','2026-12-24 22:57:48.967862');
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE TABLE "django_tasks_database_dbtaskresult" ("id" char(32) NOT NULL PRIMARY KEY, "args_kwargs" text NOT NULL CHECK ((JSON_VALID("args_kwargs") OR "args_kwargs" IS NULL)), "priority" integer NOT NULL, "task_path" text NOT NULL, "queue_name" varchar(32) NOT NULL, "backend_name" varchar(32) NOT NULL, "run_after" datetime NOT NULL, "enqueued_at" datetime NOT NULL, "finished_at" datetime NULL, "started_at" datetime NULL, "return_value" text NULL CHECK ((JSON_VALID("return_value") OR "return_value" IS NULL)), "exception_class_path" text NOT NULL, "traceback" text NOT NULL, "worker_ids" text NOT NULL CHECK ((JSON_VALID("worker_ids") OR "worker_ids" IS NULL)), "status" varchar(10) NOT NULL, CONSTRAINT "priority_range" CHECK ("priority" BETWEEN -100 AND 100));
CREATE TABLE "exams_adjustment" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "text" text NOT NULL, "created" datetime NOT NULL, "author_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "exam_id" bigint NOT NULL REFERENCES "exams_exam" ("id") DEFERRABLE INITIALLY DEFERRED, "sitting_id" char(32) NULL REFERENCES "exams_sitting" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "exams_adjustment" VALUES(1,'Regraded “Flow in a channel” with version 2: item 1, mark again; item 2, mark again.','2026-12-21 10:51:14.789973',1,1,NULL);
CREATE TABLE "exams_exam" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(120) NOT NULL, "blueprint" varchar(60) NOT NULL, "typed" bool NOT NULL, "minutes" smallint unsigned NOT NULL CHECK ("minutes" >= 0), "pass_mark" smallint unsigned NOT NULL CHECK ("pass_mark" >= 0), "opens" datetime NOT NULL, "closes" datetime NOT NULL, "releases" datetime NULL, "for_class_id" bigint NOT NULL REFERENCES "accounts_class" ("id") DEFERRABLE INITIALLY DEFERRED, "release_recorded" bool NOT NULL, "set_by_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "blueprint_title" varchar(120) DEFAULT '' NOT NULL, "lent" text DEFAULT '[]' NOT NULL CHECK ((JSON_VALID("lent") OR "lent" IS NULL)), CONSTRAINT "exam_opens_first" CHECK ("opens" < ("closes")));
INSERT INTO "exams_exam" VALUES(1,'Midterm','',1,60,70,'2024-12-19 07:26:13','2024-12-19 09:31:13',NULL,1,0,NULL,'','[]');
INSERT INTO "exams_exam" VALUES(2,'Final','',1,60,70,'2025-01-20 10:46:13','2100-01-01 00:00:00',NULL,1,0,NULL,'','[]');
CREATE TABLE "exams_exam_templates" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "exam_id" bigint NOT NULL REFERENCES "exams_exam" ("id") DEFERRABLE INITIALLY DEFERRED, "template_id" bigint NOT NULL REFERENCES "bank_template" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "exams_exam_templates" VALUES(1,1,1);
INSERT INTO "exams_exam_templates" VALUES(2,2,1);
CREATE TABLE "exams_item" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "number" smallint unsigned NOT NULL CHECK ("number" >= 0), "part" smallint unsigned NOT NULL CHECK ("part" >= 0), "unit" varchar(60) NULL, "option_count" smallint unsigned NOT NULL CHECK ("option_count" >= 0), "answer" text NOT NULL, "answer_stamp" bigint NOT NULL, "flag" bool NOT NULL, "flag_stamp" bigint NOT NULL, "seconds" integer unsigned NOT NULL CHECK ("seconds" >= 0), "locked" bool NOT NULL, "credited" bool NOT NULL, "correct" bool NULL, "read_as" text NOT NULL, "diagnosis" varchar(20) NOT NULL, "slip" smallint unsigned NULL CHECK ("slip" >= 0), "feedback" text NOT NULL, "marked_by_id" bigint NULL REFERENCES "bank_version" ("id") DEFERRABLE INITIALLY DEFERRED, "sitting_id" char(32) NOT NULL REFERENCES "exams_sitting" ("id") DEFERRABLE INITIALLY DEFERRED, "situation_id" bigint NOT NULL REFERENCES "exams_situation" ("id") DEFERRABLE INITIALLY DEFERRED, "style" varchar(30) DEFAULT '' NOT NULL, "right_option" smallint unsigned NULL CHECK ("right_option" >= 0));
INSERT INTO "exams_item" VALUES(1,1,0,'m^3/s',4,'6000 L/s',1,0,0,0,1,0,1,'6000 L/s = 6 m³/s','',NULL,'Correct.',2,'f08a5d3e7c4c4c64a5a6fc7615060725',1,'',NULL);
INSERT INTO "exams_item" VALUES(2,2,1,'s',4,'20',1,0,0,0,1,0,1,'20 s','',NULL,'Correct.',2,'f08a5d3e7c4c4c64a5a6fc7615060725',1,'',NULL);
INSERT INTO "exams_item" VALUES(3,1,0,'m^3/s',4,'12',1,0,0,0,1,0,0,'12 m³/s','',NULL,'That is not the answer.',2,'e1b2b746a12642d7b70faae7d6c8053e',2,'',NULL);
INSERT INTO "exams_item" VALUES(4,2,1,'s',4,'',0,0,0,0,1,0,0,'','blank',NULL,'',2,'e1b2b746a12642d7b70faae7d6c8053e',2,'',NULL);
INSERT INTO "exams_item" VALUES(5,1,0,'m^3/s',4,'2',1,0,0,0,1,0,0,'2 m³/s','slip',0,'Multiply by the area, <span class="math">A</span> = <span class="amount">3 m²</span>.',NULL,'83c7bfffd92d4a2eb6125f505ac4f3bd',3,'',NULL);
INSERT INTO "exams_item" VALUES(6,2,1,'s',4,'',0,0,0,0,1,0,0,'','blank',NULL,'',NULL,'83c7bfffd92d4a2eb6125f505ac4f3bd',3,'',NULL);
INSERT INTO "exams_item" VALUES(7,1,0,'m^3/s',4,'5.99',9,0,0,0,0,0,NULL,'','',NULL,'',NULL,'128319f86e67461e845fa8928235aee3',4,'',NULL);
INSERT INTO "exams_item" VALUES(8,2,1,'s',4,'',0,0,0,0,0,0,NULL,'','',NULL,'',NULL,'128319f86e67461e845fa8928235aee3',4,'',NULL);
CREATE TABLE "exams_lateanswer" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "answer" text NOT NULL, "stamp" bigint NOT NULL, "received" datetime NOT NULL, "item_id" bigint NOT NULL REFERENCES "exams_item" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "exams_lateanswer" VALUES(1,'20',5,'2026-12-21 10:51:14.215184',4);
CREATE TABLE "exams_printing" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(120) NOT NULL, "minutes" smallint unsigned NOT NULL CHECK ("minutes" >= 0), "typed" bool NOT NULL, "sets" smallint unsigned NOT NULL CHECK ("sets" >= 0), "plan" text NOT NULL CHECK ((JSON_VALID("plan") OR "plan" IS NULL)), "seed" varchar(32) NOT NULL, "created" datetime NOT NULL, "owner_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "exams_printing" VALUES(1,'Midterm',60,1,2,'[[2, 2]]','e620563be72731caa218843897482112','2026-12-21 10:51:14.936266',1);
CREATE TABLE "exams_renderedpaper" ("sitting_id" char(32) NOT NULL PRIMARY KEY REFERENCES "exams_sitting" ("id") DEFERRABLE INITIALLY DEFERRED, "layout" varchar(64) NOT NULL, "html" BLOB NOT NULL);
INSERT INTO "exams_renderedpaper" VALUES('128319f86e67461e845fa8928235aee3','1486f9f4fa8e7664d8f441fda7fc974625b080a0db9aa1e5d04dc18bb7a16826',X'789CBD54CB8ED43010BCCF57B47CE0C49299204E2446DCB8AE38707692CEC41AC73676676687CF823FD82FA39D3828C02E5AC4431A59937EB8ABAA2BD955115BD2CE426B548CB5889A2695020206DD7568E50E807F955F2B4EBA3D6110F2FD5A09BD0BA009C7080720076555F8D45575FABC36F9E0220A5979F9167AE31441EBCE182254D1AB6FC3D5E8264B421EF6305645CA48D0F6E19A5710D712659C3D82827650D6A201D7C3CAEAC1D69730DE7FCECDCFE132E876805E1BF3189A92E1DC7FC90D2F12BBAA606E5999ACCF866CD202BC0A24A053A46EEC3436186A71D86ABA9554C59300DDCD7F6EB88A54A36D8777B5E0275935F2C0531B091F06164E47A001A1D391F98623BEC972CF30F856A31AD620DF8C96C2552C69C8F454D0EA6601520B0A53DACB96F7A868C8C82961B8E57C8AF119DC854F2D6FAB824F3EE640B164177D9ED926FAD7757E5A076BEB2702BA7AE49178C7CA5835E22255623CAA3B83F64803ABB4DFEFC50272A662B06BAE591A98ACA6543FA73B8C6DD0CD920FA83A6D8F737222D7BAD11B241EE1FA3E8794D7A48CFEB406A3E7DBDB01DB532D7A65D8A0C07A6138E175D0966A6113D2EFC54B5BCA20249BA2885BA2553123FE71BD191A7C9C34D2B2E82DDA99A93E332AEF0C0BC2726F36BAB5DA534C563EC964E503262B1793BD7317985FA8CEE162B5F46E24FCA44EFFDE6DF4B3DBE8AFBAAD7CAADBCAC56DE5AFDC56FE27B79542FEA1D3CADF701A4F5ABE9F72B7FB0A06D2F50E');
CREATE TABLE "exams_savedblueprint" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(120) NOT NULL, "minutes" smallint unsigned NOT NULL CHECK ("minutes" >= 0), "pass_mark" smallint unsigned NOT NULL CHECK ("pass_mark" >= 0), "repeats" bool NOT NULL, "parts" smallint unsigned NULL CHECK ("parts" >= 0), "short" smallint unsigned NULL CHECK ("short" >= 0), "owner_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "exams_savedblueprint" VALUES(1,'Pipes quiz',25,60,0,NULL,NULL,1);
CREATE TABLE "exams_savedsection" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "topics" text NOT NULL, "items" smallint unsigned NOT NULL CHECK ("items" >= 0), "concepts" smallint unsigned NULL CHECK ("concepts" >= 0), "blueprint_id" bigint NOT NULL REFERENCES "exams_savedblueprint" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "exams_savedsection" VALUES(1,'pipes',2,0,1);
CREATE TABLE "exams_scorechange" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "before" smallint unsigned NOT NULL CHECK ("before" >= 0), "after" smallint unsigned NOT NULL CHECK ("after" >= 0), "adjustment_id" bigint NOT NULL REFERENCES "exams_adjustment" ("id") DEFERRABLE INITIALLY DEFERRED, "sitting_id" char(32) NOT NULL REFERENCES "exams_sitting" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "exams_scorechange" VALUES(1,0,2,1,'f08a5d3e7c4c4c64a5a6fc7615060725');
INSERT INTO "exams_scorechange" VALUES(2,1,0,1,'e1b2b746a12642d7b70faae7d6c8053e');
CREATE TABLE "exams_sitting" ("id" char(32) NOT NULL PRIMARY KEY, "blueprint" varchar(64) NOT NULL, "title" varchar(120) NOT NULL, "typed" bool NOT NULL, "pass_mark" smallint unsigned NOT NULL CHECK ("pass_mark" >= 0), "item_count" smallint unsigned NOT NULL CHECK ("item_count" >= 0), "started" datetime NULL, "deadline" datetime NULL, "added_minutes" integer unsigned NOT NULL CHECK ("added_minutes" >= 0), "submitted" datetime NULL, "score" smallint unsigned NULL CHECK ("score" >= 0), "exam_id" bigint NULL REFERENCES "exams_exam" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "accounts_student" ("id") DEFERRABLE INITIALLY DEFERRED, "sat_as" varchar(302) NOT NULL, "board_paper" varchar(20) DEFAULT '' NOT NULL);
INSERT INTO "exams_sitting" VALUES('f08a5d3e7c4c4c64a5a6fc7615060725','','Midterm',1,70,2,'2024-12-19 07:31:14.091024','2024-12-19 08:46:14.091024',0,'2024-12-19 07:31:14.133696',2,1,1,'','');
INSERT INTO "exams_sitting" VALUES('e1b2b746a12642d7b70faae7d6c8053e','','Midterm',1,70,2,'2024-12-19 07:31:14.196244','2024-12-19 08:31:14.196244',0,NULL,0,1,2,'','');
INSERT INTO "exams_sitting" VALUES('83c7bfffd92d4a2eb6125f505ac4f3bd','9eea11d8009315a8c752fda8f93d2c2c5bfa92eb72aedf882f3ee5d4a32f91d8','Your own paper',1,70,2,'2024-12-19 10:51:14.970447','2024-12-19 11:21:14.970447',0,'2024-12-19 10:51:15.007155',0,NULL,1,'','');
INSERT INTO "exams_sitting" VALUES('128319f86e67461e845fa8928235aee3','','Final',1,70,2,'2026-12-21 10:51:15.182067','2100-01-01 00:00:00',0,NULL,NULL,2,1,'','');
CREATE TABLE "exams_situation" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "position" smallint unsigned NOT NULL CHECK ("position" >= 0), "snapshot" text NOT NULL CHECK ((JSON_VALID("snapshot") OR "snapshot" IS NULL)), "sitting_id" char(32) NOT NULL REFERENCES "exams_sitting" ("id") DEFERRABLE INITIALLY DEFERRED, "version_id" bigint NOT NULL REFERENCES "bank_version" ("id") DEFERRABLE INITIALLY DEFERRED, "slot_id" bigint NULL REFERENCES "exams_slot" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "exams_situation" VALUES(1,1,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "16 m\u00b3/s", "value": 16.0, "origin": null}, {"text": "14 m\u00b3/s", "value": 14.0, "origin": null}, {"text": "12 m\u00b3/s", "value": 12.0, "origin": null}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": 0}], [{"text": "8 s", "value": 8.0, "origin": null}, {"text": "5 s", "value": 5.0, "origin": null}, {"text": "10 s", "value": 10.0, "origin": null}, {"text": "6 s", "value": 6.0, "origin": null}]]}','f08a5d3e7c4c4c64a5a6fc7615060725',1,1);
INSERT INTO "exams_situation" VALUES(2,1,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "15 m\u00b3/s", "value": 15.0, "origin": null}, {"text": "19 m\u00b3/s", "value": 19.0, "origin": null}, {"text": "17 m\u00b3/s", "value": 17.0, "origin": null}, {"text": "12 m\u00b3/s", "value": 12.0, "origin": null}], [{"text": "6 s", "value": 6.0, "origin": null}, {"text": "20 s", "value": 20.0, "origin": 0}, {"text": "8 s", "value": 8.0, "origin": null}, {"text": "10 s", "value": 10.0, "origin": null}]]}','e1b2b746a12642d7b70faae7d6c8053e',1,1);
INSERT INTO "exams_situation" VALUES(3,1,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "9 m\u00b3/s", "value": 9.0, "origin": null}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": null}, {"text": "7 m\u00b3/s", "value": 7.0, "origin": null}, {"text": "8 m\u00b3/s", "value": 8.0, "origin": null}], [{"text": "20 s", "value": 20.0, "origin": null}, {"text": "15 s", "value": 15.0, "origin": null}, {"text": "18 s", "value": 18.0, "origin": null}, {"text": "11 s", "value": 11.0, "origin": null}]]}','83c7bfffd92d4a2eb6125f505ac4f3bd',2,NULL);
INSERT INTO "exams_situation" VALUES(4,1,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "7 m\u00b3/s", "value": 7.0, "origin": null}, {"text": "10 m\u00b3/s", "value": 10.0, "origin": null}, {"text": "9 m\u00b3/s", "value": 9.0, "origin": null}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": null}], [{"text": "20 s", "value": 20.0, "origin": null}, {"text": "16 s", "value": 16.0, "origin": null}, {"text": "60 s", "value": 60.0, "origin": 0}, {"text": "14 s", "value": 14.0, "origin": null}]]}','128319f86e67461e845fa8928235aee3',2,2);
CREATE TABLE "exams_slot" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "position" smallint unsigned NOT NULL CHECK ("position" >= 0), "parts" smallint unsigned NOT NULL CHECK ("parts" >= 0), "exam_id" bigint NULL REFERENCES "exams_exam" ("id") DEFERRABLE INITIALLY DEFERRED, "regraded_with_id" bigint NULL REFERENCES "bank_version" ("id") DEFERRABLE INITIALLY DEFERRED, "version_id" bigint NOT NULL REFERENCES "bank_version" ("id") DEFERRABLE INITIALLY DEFERRED, "first_part" smallint unsigned DEFAULT 0 NOT NULL CHECK ("first_part" >= 0));
INSERT INTO "exams_slot" VALUES(1,1,2,1,2,1,0);
INSERT INTO "exams_slot" VALUES(2,1,2,2,NULL,2,0);
CREATE TABLE "lms_column" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "activity" varchar(255) NOT NULL, "url" varchar(1000) NOT NULL, "stirred" datetime NOT NULL, "compare_at" datetime NOT NULL, "link_id" bigint NOT NULL REFERENCES "lms_link" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "lms_column" VALUES(1,'1','https://lms.invalid/items/1','2026-12-24 22:57:52.405026','2026-12-24 22:57:52.405039',1);
CREATE TABLE "lms_course" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "context" varchar(255) NOT NULL, "title" varchar(150) NOT NULL, "platform_id" bigint NOT NULL REFERENCES "lms_platform" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "lms_course" VALUES(1,'7','Review',1);
CREATE TABLE "lms_delivery" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "score" smallint unsigned NOT NULL CHECK ("score" >= 0), "out_of" smallint unsigned NOT NULL CHECK ("out_of" >= 0), "submitted" datetime NOT NULL, "late" smallint unsigned NOT NULL CHECK ("late" >= 0), "next_try" datetime NULL, "failures" integer unsigned NOT NULL CHECK ("failures" >= 0), "error" text NOT NULL, "column_id" bigint NOT NULL REFERENCES "lms_column" ("id") DEFERRABLE INITIALLY DEFERRED, "learner_id" bigint NOT NULL REFERENCES "lms_learner" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "lms_delivery" VALUES(1,2,3,'2026-12-24 22:57:52.242744',1,NULL,0,'',1,1);
CREATE TABLE "lms_identity" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "issuer" varchar(255) NOT NULL, "subject" varchar(255) NOT NULL, "rank" smallint unsigned NOT NULL CHECK ("rank" >= 0), "seal" varchar(64) NOT NULL, "user_id" bigint NOT NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "lms_identity" VALUES(1,'https://lms.invalid','42',0,'7be2232c6bdb35104e95c16d1b09f9c884d86072e5160931864c0f87a49e3d2a',5);
CREATE TABLE "lms_launch" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "nonce" varchar(64) NOT NULL UNIQUE, "created" datetime NOT NULL, "claims" text NOT NULL, "browser" varchar(64) NOT NULL, "ticket" varchar(64) NOT NULL, "frame" varchar(64) NOT NULL, "user_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "chosen_id" bigint NULL REFERENCES "lms_link" ("id") DEFERRABLE INITIALLY DEFERRED, "platform_id" bigint NOT NULL REFERENCES "lms_platform" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "lms_learner" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "course_id" bigint NOT NULL REFERENCES "lms_course" ("id") DEFERRABLE INITIALLY DEFERRED, "identity_id" bigint NOT NULL REFERENCES "lms_identity" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "lms_learner" VALUES(1,1,1);
CREATE TABLE "lms_link" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" varchar(32) NOT NULL UNIQUE, "chosen_by_id" bigint NULL REFERENCES "accounts_user" ("id") DEFERRABLE INITIALLY DEFERRED, "course_id" bigint NOT NULL REFERENCES "lms_course" ("id") DEFERRABLE INITIALLY DEFERRED, "exam_id" bigint NULL REFERENCES "exams_exam" ("id") DEFERRABLE INITIALLY DEFERRED, "homework_id" bigint NULL REFERENCES "courses_homework" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "link_to_homework_or_exam" CHECK ((("homework_id" IS NULL OR "exam_id" IS NULL) AND 1 = (CASE WHEN "homework_id" IS NULL THEN 1 ELSE 0 END + CASE WHEN "exam_id" IS NULL THEN 1 ELSE 0 END))));
INSERT INTO "lms_link" VALUES(1,'fa64fe33e9e82171b55c3057d0d48980',1,1,NULL,1);
CREATE TABLE "lms_platform" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(80) NOT NULL, "issuer" varchar(255) NOT NULL, "client_id" varchar(255) NOT NULL, "deployments" varchar(2000) NOT NULL, "keys_url" varchar(255) NOT NULL, "token_url" varchar(255) NOT NULL, "login_url" varchar(255) NOT NULL, "gradebook_url" varchar(255) NOT NULL, "keys" text NOT NULL CHECK ((JSON_VALID("keys") OR "keys" IS NULL)), "keys_asked" datetime NULL);
INSERT INTO "lms_platform" VALUES(1,'Moodle','https://lms.invalid','c','1','https://lms.invalid/keys','https://lms.invalid/token','https://lms.invalid/login','','{}',NULL);
CREATE TABLE "lms_sitekey" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "private" text NOT NULL, "public" text NOT NULL);
CREATE TABLE "operations_sharedsecret" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" varchar(100) NOT NULL);
CREATE TABLE "practice_answer" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "part" smallint unsigned NOT NULL CHECK ("part" >= 0), "number" smallint unsigned NOT NULL CHECK ("number" >= 0), "mode" varchar(6) NOT NULL, "raw" text NOT NULL, "read_as" text NOT NULL, "value" real NULL, "correct" bool NOT NULL, "diagnosis" varchar(20) NOT NULL, "slip" smallint unsigned NULL CHECK ("slip" >= 0), "feedback" text NOT NULL, "after_hint" bool NOT NULL, "created" datetime NOT NULL, "attempt_id" bigint NOT NULL REFERENCES "practice_attempt" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "practice_answer" VALUES(1,0,1,'typed','2 cu.m/s','2 m³/s',2.0,0,'slip',0,'Multiply by the area, <span class="math">A</span> = <span class="amount">3 m²</span>.',0,'2026-12-21 10:51:15.070220',1);
INSERT INTO "practice_answer" VALUES(2,0,2,'typed','6,0','6 m³/s',6.0,1,'',NULL,'Correct.',0,'2026-12-21 10:51:15.085097',1);
INSERT INTO "practice_answer" VALUES(3,1,1,'typed','20 sec','20 s',20.0,1,'',NULL,'Correct.',0,'2026-12-21 10:51:15.138403',2);
INSERT INTO "practice_answer" VALUES(4,0,1,'typed','6','6 m³/s',6.0,1,'',NULL,'Correct.',0,'2026-12-24 22:57:52.073002',3);
INSERT INTO "practice_answer" VALUES(5,1,1,'typed','20','20 s',20.0,1,'',NULL,'Correct.',0,'2026-12-24 22:57:52.098694',3);
INSERT INTO "practice_answer" VALUES(6,0,1,'typed','2','2 m³/s',2.0,0,'slip',0,'Multiply by the area, <span class="math">A</span> = <span class="amount">3 m²</span>.',0,'2026-12-24 22:57:52.152828',4);
INSERT INTO "practice_answer" VALUES(7,0,1,'typed','6','6 m³/s',6.0,1,'',NULL,'Correct.',0,'2026-12-24 22:57:52.212402',5);
INSERT INTO "practice_answer" VALUES(8,1,1,'typed','20','20 s',20.0,1,'',NULL,'Correct.',0,'2026-12-24 22:57:52.242744',5);
INSERT INTO "practice_answer" VALUES(9,0,1,'typed','6','6 m³/s',6.0,1,'',NULL,'Correct.',0,'2026-12-24 22:57:52.300564',6);
CREATE TABLE "practice_attempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "seed" bigint unsigned NOT NULL CHECK ("seed" >= 0), "snapshot" text NOT NULL CHECK ((JSON_VALID("snapshot") OR "snapshot" IS NULL)), "steps_shown" smallint unsigned NOT NULL CHECK ("steps_shown" >= 0), "solution_shown" bool NOT NULL, "created" datetime NOT NULL, "student_id" bigint NOT NULL REFERENCES "accounts_student" ("id") DEFERRABLE INITIALLY DEFERRED, "version_id" bigint NOT NULL REFERENCES "bank_version" ("id") DEFERRABLE INITIALLY DEFERRED, "hints" text DEFAULT '{}' NOT NULL CHECK ((JSON_VALID("hints") OR "hints" IS NULL)));
INSERT INTO "practice_attempt" VALUES(1,7,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "8 m\u00b3/s", "value": 8.0, "origin": null}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": null}, {"text": "7 m\u00b3/s", "value": 7.0, "origin": null}, {"text": "10 m\u00b3/s", "value": 10.0, "origin": null}], [{"text": "22 s", "value": 22.0, "origin": null}, {"text": "16 s", "value": 16.0, "origin": null}, {"text": "60 s", "value": 60.0, "origin": 0}, {"text": "20 s", "value": 20.0, "origin": null}]]}',1,0,'2026-12-21 10:51:15.066499',1,2,'{}');
INSERT INTO "practice_attempt" VALUES(2,8,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "4 m\u00b3/s", "value": 4.0, "origin": null}, {"text": "5 m\u00b3/s", "value": 5.0, "origin": null}, {"text": "2 m\u00b3/s", "value": 2.0, "origin": 0}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": null}], [{"text": "20 s", "value": 20.0, "origin": null}, {"text": "60 s", "value": 60.0, "origin": 0}, {"text": "25 s", "value": 25.0, "origin": null}, {"text": "22 s", "value": 22.0, "origin": null}]]}',0,0,'2026-12-21 10:51:15.137299',3,2,'{}');
INSERT INTO "practice_attempt" VALUES(3,98809841,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "8 m\u00b3/s", "value": 8.0, "origin": null}, {"text": "2 m\u00b3/s", "value": 2.0, "origin": 0}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": null}, {"text": "7 m\u00b3/s", "value": 7.0, "origin": null}], [{"text": "20 s", "value": 20.0, "origin": null}, {"text": "60 s", "value": 60.0, "origin": 0}, {"text": "17 s", "value": 17.0, "origin": null}, {"text": "22 s", "value": 22.0, "origin": null}]]}',0,0,'2026-12-24 22:57:52.069007',4,2,'{}');
INSERT INTO "practice_attempt" VALUES(4,97206316,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "8 m\u00b3/s", "value": 8.0, "origin": null}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": null}, {"text": "9 m\u00b3/s", "value": 9.0, "origin": null}, {"text": "7 m\u00b3/s", "value": 7.0, "origin": null}], [{"text": "60 s", "value": 60.0, "origin": 0}, {"text": "20 s", "value": 20.0, "origin": null}, {"text": "18 s", "value": 18.0, "origin": null}, {"text": "14 s", "value": 14.0, "origin": null}]]}',0,0,'2026-12-24 22:57:52.150429',4,2,'{}');
INSERT INTO "practice_attempt" VALUES(5,62794874,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "6 m\u00b3/s", "value": 6.0, "origin": null}, {"text": "4 m\u00b3/s", "value": 4.0, "origin": null}, {"text": "7 m\u00b3/s", "value": 7.0, "origin": null}, {"text": "2 m\u00b3/s", "value": 2.0, "origin": 0}], [{"text": "16 s", "value": 16.0, "origin": null}, {"text": "20 s", "value": 20.0, "origin": null}, {"text": "14 s", "value": 14.0, "origin": null}, {"text": "11 s", "value": 11.0, "origin": null}]]}',0,0,'2026-12-24 22:57:52.209907',4,2,'{}');
INSERT INTO "practice_attempt" VALUES(6,16664963,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "2 m\u00b3/s", "value": 2.0, "origin": 0}, {"text": "7 m\u00b3/s", "value": 7.0, "origin": null}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": null}, {"text": "8 m\u00b3/s", "value": 8.0, "origin": null}], [{"text": "24 s", "value": 24.0, "origin": null}, {"text": "20 s", "value": 20.0, "origin": null}, {"text": "26 s", "value": 26.0, "origin": null}, {"text": "60 s", "value": 60.0, "origin": 0}]]}',0,0,'2026-12-24 22:57:52.298053',4,2,'{}');
CREATE TABLE "practice_note" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(120) NOT NULL, "path" varchar(200) NOT NULL, "bookmarked" bool NOT NULL, "text" text NOT NULL, "updated" datetime NOT NULL, "student_id" bigint NOT NULL REFERENCES "accounts_student" ("id") DEFERRABLE INITIALLY DEFERRED, "template_id" bigint NOT NULL REFERENCES "bank_template" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "practice_plan" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "exam_date" date NOT NULL, "minutes" smallint unsigned NOT NULL CHECK ("minutes" >= 0), "started" date NOT NULL, "updated" datetime NOT NULL, "student_id" bigint NOT NULL UNIQUE REFERENCES "accounts_student" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "practice_report" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "snapshot" text NOT NULL CHECK ((JSON_VALID("snapshot") OR "snapshot" IS NULL)), "text" text NOT NULL, "created" datetime NOT NULL, "dealt_with" bool NOT NULL, "student_id" bigint NOT NULL REFERENCES "accounts_student" ("id") DEFERRABLE INITIALLY DEFERRED, "version_id" bigint NOT NULL REFERENCES "bank_version" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "practice_report" VALUES(1,'{"givens": {"s": 10.0, "T": 5.0, "A": 3.0, "W": 120.0}, "options": [[{"text": "8 m\u00b3/s", "value": 8.0, "origin": null}, {"text": "6 m\u00b3/s", "value": 6.0, "origin": null}, {"text": "7 m\u00b3/s", "value": 7.0, "origin": null}, {"text": "10 m\u00b3/s", "value": 10.0, "origin": null}], [{"text": "22 s", "value": 22.0, "origin": null}, {"text": "16 s", "value": 16.0, "origin": null}, {"text": "60 s", "value": 60.0, "origin": 0}, {"text": "20 s", "value": 20.0, "origin": null}]]}','Is the float at the surface?','2026-12-21 10:51:15.107690',0,1,2);
CREATE UNIQUE INDEX "django_content_type_app_label_model_76bd3d3b_uniq" ON "django_content_type" ("app_label", "model");
CREATE UNIQUE INDEX "auth_group_permissions_group_id_permission_id_0cd325b0_uniq" ON "auth_group_permissions" ("group_id", "permission_id");
CREATE INDEX "auth_group_permissions_group_id_b120cbf9" ON "auth_group_permissions" ("group_id");
CREATE INDEX "auth_group_permissions_permission_id_84c5c92e" ON "auth_group_permissions" ("permission_id");
CREATE UNIQUE INDEX "auth_permission_content_type_id_codename_01ab375a_uniq" ON "auth_permission" ("content_type_id", "codename");
CREATE INDEX "auth_permission_content_type_id_2f476e4b" ON "auth_permission" ("content_type_id");
CREATE INDEX "accounts_tally_hour_a053414a" ON "accounts_tally" ("hour");
CREATE UNIQUE INDEX "accounts_user_groups_user_id_group_id_59c0b32f_uniq" ON "accounts_user_groups" ("user_id", "group_id");
CREATE INDEX "accounts_user_groups_user_id_52b62117" ON "accounts_user_groups" ("user_id");
CREATE INDEX "accounts_user_groups_group_id_bd11a704" ON "accounts_user_groups" ("group_id");
CREATE UNIQUE INDEX "accounts_user_user_permissions_user_id_permission_id_2ab516c2_uniq" ON "accounts_user_user_permissions" ("user_id", "permission_id");
CREATE INDEX "accounts_user_user_permissions_user_id_e4f0a161" ON "accounts_user_user_permissions" ("user_id");
CREATE INDEX "accounts_user_user_permissions_permission_id_113bb443" ON "accounts_user_user_permissions" ("permission_id");
CREATE INDEX "accounts_class_instructor_id_91cb3162" ON "accounts_class" ("instructor_id");
CREATE INDEX "django_admin_log_content_type_id_c4bce8eb" ON "django_admin_log" ("content_type_id");
CREATE INDEX "django_admin_log_user_id_c564eba6" ON "django_admin_log" ("user_id");
CREATE INDEX "axes_accessattempt_user_agent_ad89678b" ON "axes_accessattempt" ("user_agent");
CREATE INDEX "axes_accessattempt_ip_address_10922d9c" ON "axes_accessattempt" ("ip_address");
CREATE INDEX "axes_accessattempt_username_3f2d4ca0" ON "axes_accessattempt" ("username");
CREATE UNIQUE INDEX "axes_accessattempt_username_ip_address_user_agent_8ea22282_uniq" ON "axes_accessattempt" ("username", "ip_address", "user_agent");
CREATE INDEX "axes_accessfailurelog_user_agent_ea145dda" ON "axes_accessfailurelog" ("user_agent");
CREATE INDEX "axes_accessfailurelog_ip_address_2e9f5a7f" ON "axes_accessfailurelog" ("ip_address");
CREATE INDEX "axes_accessfailurelog_username_a8b7e8a4" ON "axes_accessfailurelog" ("username");
CREATE INDEX "axes_accesslog_user_agent_0e659004" ON "axes_accesslog" ("user_agent");
CREATE INDEX "axes_accesslog_ip_address_86b417e5" ON "axes_accesslog" ("ip_address");
CREATE INDEX "axes_accesslog_username_df93064b" ON "axes_accesslog" ("username");
CREATE INDEX "bank_draft_author_id_5974d880" ON "bank_draft" ("author_id");
CREATE INDEX "bank_draft_template_id_1d98db1f" ON "bank_draft" ("template_id");
CREATE UNIQUE INDEX "version_number_once" ON "bank_version" ("template_id", "number");
CREATE INDEX "bank_version_author_id_a81e7899" ON "bank_version" ("author_id");
CREATE INDEX "bank_version_template_id_9685b303" ON "bank_version" ("template_id");
CREATE UNIQUE INDEX "exams_exam_templates_exam_id_template_id_859b1572_uniq" ON "exams_exam_templates" ("exam_id", "template_id");
CREATE INDEX "exams_exam_templates_exam_id_979580e7" ON "exams_exam_templates" ("exam_id");
CREATE INDEX "exams_exam_templates_template_id_b38a391d" ON "exams_exam_templates" ("template_id");
CREATE INDEX "exams_lateanswer_item_id_5e189b47" ON "exams_lateanswer" ("item_id");
CREATE INDEX "exams_printing_owner_id_ade2f803" ON "exams_printing" ("owner_id");
CREATE INDEX "exams_adjustment_author_id_667651fe" ON "exams_adjustment" ("author_id");
CREATE INDEX "exams_adjustment_exam_id_7b2f3f92" ON "exams_adjustment" ("exam_id");
CREATE INDEX "exams_adjustment_sitting_id_5689f81c" ON "exams_adjustment" ("sitting_id");
CREATE INDEX "exams_scorechange_adjustment_id_cd6f7144" ON "exams_scorechange" ("adjustment_id");
CREATE INDEX "exams_scorechange_sitting_id_e9a68255" ON "exams_scorechange" ("sitting_id");
CREATE INDEX "exams_situation_sitting_id_3d4826ce" ON "exams_situation" ("sitting_id");
CREATE INDEX "exams_situation_version_id_aa37a025" ON "exams_situation" ("version_id");
CREATE INDEX "exams_situation_slot_id_a2c57df9" ON "exams_situation" ("slot_id");
CREATE UNIQUE INDEX "each_late_answer_once" ON "exams_lateanswer" ("item_id", "stamp");
CREATE UNIQUE INDEX "each_position_once" ON "exams_situation" ("sitting_id", "position");
CREATE UNIQUE INDEX "each_try_once" ON "practice_answer" ("attempt_id", "part", "number");
CREATE INDEX "practice_answer_attempt_id_819746b8" ON "practice_answer" ("attempt_id");
CREATE INDEX "practice_report_student_id_9afbf3a2" ON "practice_report" ("student_id");
CREATE INDEX "practice_report_version_id_3ae95fbe" ON "practice_report" ("version_id");
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
CREATE INDEX "accounts_auditentry_actor_id_3237b29c" ON "accounts_auditentry" ("actor_id");
CREATE INDEX "accounts_auditentry_subject_id_c7f7d524" ON "accounts_auditentry" ("subject_id");
CREATE UNIQUE INDEX "accounts_class_colleagues_class_id_user_id_2ee315e3_uniq" ON "accounts_class_colleagues" ("class_id", "user_id");
CREATE INDEX "accounts_class_colleagues_class_id_154e56c1" ON "accounts_class_colleagues" ("class_id");
CREATE INDEX "accounts_class_colleagues_user_id_06f9e2c0" ON "accounts_class_colleagues" ("user_id");
CREATE UNIQUE INDEX "each_member_once" ON "accounts_member" ("in_class_id", "student_id");
CREATE INDEX "accounts_member_in_class_id_e360b06f" ON "accounts_member" ("in_class_id");
CREATE INDEX "accounts_member_student_id_d1769607" ON "accounts_member" ("student_id");
CREATE UNIQUE INDEX "each_invited_once" ON "accounts_invitation" ("in_class_id", "number") WHERE NOT ("number" = '');
CREATE INDEX "accounts_invitation_in_class_id_43f35d02" ON "accounts_invitation" ("in_class_id");
CREATE UNIQUE INDEX "each_slug_once" ON "bank_template" ("slug") WHERE NOT ("slug" = '');
CREATE INDEX "bank_template_slug_f5ba6e64" ON "bank_template" ("slug");
CREATE INDEX "bank_template_draft_id_078ba304" ON "bank_template" ("draft_id");
CREATE INDEX "bank_template_owner_id_7f483b2a" ON "bank_template" ("owner_id");
CREATE INDEX "bank_template_current_id_b489ae72" ON "bank_template" ("current_id");
CREATE UNIQUE INDEX "each_file_once" ON "bank_template" ("shipped_name") WHERE NOT ("shipped_name" = '');
CREATE INDEX "bank_import_owner_id_cab53c3f" ON "bank_import" ("owner_id");
CREATE INDEX "bank_topicname_author_id_142a0682" ON "bank_topicname" ("author_id");
CREATE UNIQUE INDEX "one_attempt_at_a_variant" ON "practice_attempt" ("student_id", "version_id", "seed");
CREATE INDEX "practice_attempt_student_id_5ba20053" ON "practice_attempt" ("student_id");
CREATE INDEX "practice_attempt_version_id_43a2a45c" ON "practice_attempt" ("version_id");
CREATE INDEX "attempt_by_student" ON "practice_attempt" ("student_id", "created" DESC);
CREATE UNIQUE INDEX "one_note_a_template" ON "practice_note" ("student_id", "template_id");
CREATE INDEX "practice_note_student_id_4bea2ccc" ON "practice_note" ("student_id");
CREATE INDEX "practice_note_template_id_38ee5414" ON "practice_note" ("template_id");
CREATE INDEX "courses_homework_for_class_id_a9ab3244" ON "courses_homework" ("for_class_id");
CREATE INDEX "courses_turn_student_id_5d5979f4" ON "courses_turn" ("student_id");
CREATE INDEX "courses_turn_version_id_7a7cb6a6" ON "courses_turn" ("version_id");
CREATE INDEX "turns_of_a_student" ON "courses_turn" ("homework_id", "student_id");
CREATE INDEX "django_task_queue_n_99c321_idx" ON "django_tasks_database_dbtaskresult" ("queue_name");
CREATE INDEX "django_task_backend_071754_idx" ON "django_tasks_database_dbtaskresult" ("backend_name");
CREATE INDEX "tasks_db_new_ordering_idx" ON "django_tasks_database_dbtaskresult" ("status", "priority" DESC, "run_after" ASC, "enqueued_at" ASC) WHERE "status" = 'READY';
CREATE UNIQUE INDEX "each_number_once" ON "exams_item" ("sitting_id", "number");
CREATE INDEX "exams_item_situation_id_d44f5a15" ON "exams_item" ("situation_id");
CREATE UNIQUE INDEX "one_sitting_of_an_exam" ON "exams_sitting" ("exam_id", "student_id");
CREATE INDEX "exams_sitting_student_id_3acbfe48" ON "exams_sitting" ("student_id");
CREATE INDEX "unmarked_sittings" ON "exams_sitting" ("deadline") WHERE ("exam_id" IS NOT NULL AND "score" IS NULL);
CREATE INDEX "unstarted_sittings" ON "exams_sitting" ("exam_id") WHERE "started" IS NULL;
CREATE UNIQUE INDEX "each_slot_once" ON "exams_slot" ("exam_id", "position");
CREATE INDEX "exams_slot_exam_id_a397da1e" ON "exams_slot" ("exam_id");
CREATE INDEX "exams_slot_regraded_with_id_f1fba859" ON "exams_slot" ("regraded_with_id");
CREATE INDEX "exams_slot_version_id_306bb7ea" ON "exams_slot" ("version_id");
CREATE INDEX "exams_savedblueprint_owner_id_5b7d8b8f" ON "exams_savedblueprint" ("owner_id");
CREATE INDEX "exams_savedsection_blueprint_id_43867e23" ON "exams_savedsection" ("blueprint_id");
CREATE INDEX "exams_exam_for_class_id_93015088" ON "exams_exam" ("for_class_id");
CREATE INDEX "exams_exam_set_by_id_8272ab29" ON "exams_exam" ("set_by_id");
CREATE INDEX "lms_identity_user_id_b448cc2e" ON "lms_identity" ("user_id");
CREATE INDEX "lms_learner_course_id_c3c4206b" ON "lms_learner" ("course_id");
CREATE INDEX "lms_learner_identity_id_8b90c9d2" ON "lms_learner" ("identity_id");
CREATE INDEX "lms_delivery_next_try_b008cc4a" ON "lms_delivery" ("next_try");
CREATE INDEX "lms_delivery_column_id_bafbad05" ON "lms_delivery" ("column_id");
CREATE INDEX "lms_delivery_learner_id_3c56fef3" ON "lms_delivery" ("learner_id");
CREATE INDEX "lms_column_compare_at_cd3929ec" ON "lms_column" ("compare_at");
CREATE INDEX "lms_column_link_id_6e7aa2bf" ON "lms_column" ("link_id");
CREATE UNIQUE INDEX "each_platform_once" ON "lms_platform" ("issuer", "client_id");
CREATE INDEX "lms_launch_created_eb47a89b" ON "lms_launch" ("created");
CREATE INDEX "lms_launch_ticket_9f04e634" ON "lms_launch" ("ticket");
CREATE INDEX "lms_launch_frame_5d1e280f" ON "lms_launch" ("frame");
CREATE INDEX "lms_launch_user_id_70216efb" ON "lms_launch" ("user_id");
CREATE INDEX "lms_launch_chosen_id_6eb963b6" ON "lms_launch" ("chosen_id");
CREATE INDEX "lms_launch_platform_id_d4233349" ON "lms_launch" ("platform_id");
CREATE INDEX "lms_course_platform_id_b87e9d86" ON "lms_course" ("platform_id");
CREATE UNIQUE INDEX "each_identity_once" ON "lms_identity" ("issuer", "subject");
CREATE UNIQUE INDEX "one_identity_in_an_lms" ON "lms_identity" ("issuer", "user_id");
CREATE UNIQUE INDEX "each_learner_once" ON "lms_learner" ("course_id", "identity_id");
CREATE UNIQUE INDEX "each_delivery_once" ON "lms_delivery" ("column_id", "learner_id");
CREATE INDEX "lms_link_chosen_by_id_39fb8c02" ON "lms_link" ("chosen_by_id");
CREATE INDEX "lms_link_course_id_dda5e8a6" ON "lms_link" ("course_id");
CREATE INDEX "lms_link_exam_id_29c59c50" ON "lms_link" ("exam_id");
CREATE INDEX "lms_link_homework_id_8dff070f" ON "lms_link" ("homework_id");
CREATE UNIQUE INDEX "one_link_to_a_homework" ON "lms_link" ("course_id", "homework_id");
CREATE UNIQUE INDEX "one_link_to_an_exam" ON "lms_link" ("course_id", "exam_id");
CREATE UNIQUE INDEX "each_column_once" ON "lms_column" ("link_id", "activity");
CREATE UNIQUE INDEX "each_course_once" ON "lms_course" ("platform_id", "context");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('django_migrations',71);
INSERT INTO "sqlite_sequence" VALUES('django_content_type',52);
INSERT INTO "sqlite_sequence" VALUES('auth_permission',205);
INSERT INTO "sqlite_sequence" VALUES('auth_group',1);
INSERT INTO "sqlite_sequence" VALUES('django_admin_log',5);
INSERT INTO "sqlite_sequence" VALUES('axes_accessattempt',0);
INSERT INTO "sqlite_sequence" VALUES('axes_accesslog',0);
INSERT INTO "sqlite_sequence" VALUES('bank_draft',1);
INSERT INTO "sqlite_sequence" VALUES('auth_group_permissions',58);
INSERT INTO "sqlite_sequence" VALUES('accounts_user',5);
INSERT INTO "sqlite_sequence" VALUES('accounts_user_groups',2);
INSERT INTO "sqlite_sequence" VALUES('accounts_class',1);
INSERT INTO "sqlite_sequence" VALUES('bank_version',2);
INSERT INTO "sqlite_sequence" VALUES('exams_exam_templates',2);
INSERT INTO "sqlite_sequence" VALUES('exams_situation',4);
INSERT INTO "sqlite_sequence" VALUES('exams_lateanswer',1);
INSERT INTO "sqlite_sequence" VALUES('exams_adjustment',1);
INSERT INTO "sqlite_sequence" VALUES('exams_scorechange',2);
INSERT INTO "sqlite_sequence" VALUES('exams_printing',1);
INSERT INTO "sqlite_sequence" VALUES('practice_answer',9);
INSERT INTO "sqlite_sequence" VALUES('practice_report',1);
INSERT INTO "sqlite_sequence" VALUES('accounts_student',4);
INSERT INTO "sqlite_sequence" VALUES('accounts_member',3);
INSERT INTO "sqlite_sequence" VALUES('bank_template',1);
INSERT INTO "sqlite_sequence" VALUES('bank_import',0);
INSERT INTO "sqlite_sequence" VALUES('practice_attempt',6);
INSERT INTO "sqlite_sequence" VALUES('exams_item',8);
INSERT INTO "sqlite_sequence" VALUES('exams_slot',2);
INSERT INTO "sqlite_sequence" VALUES('exams_exam',2);
INSERT INTO "sqlite_sequence" VALUES('lms_column',1);
INSERT INTO "sqlite_sequence" VALUES('lms_course',1);
INSERT INTO "sqlite_sequence" VALUES('lms_link',1);
INSERT INTO "sqlite_sequence" VALUES('accounts_class_colleagues',1);
INSERT INTO "sqlite_sequence" VALUES('accounts_invitation',2);
INSERT INTO "sqlite_sequence" VALUES('courses_homework',1);
INSERT INTO "sqlite_sequence" VALUES('courses_turn',4);
INSERT INTO "sqlite_sequence" VALUES('bank_topicname',1);
INSERT INTO "sqlite_sequence" VALUES('exams_savedblueprint',1);
INSERT INTO "sqlite_sequence" VALUES('exams_savedsection',1);
INSERT INTO "sqlite_sequence" VALUES('lms_platform',1);
INSERT INTO "sqlite_sequence" VALUES('lms_identity',1);
INSERT INTO "sqlite_sequence" VALUES('lms_learner',1);
INSERT INTO "sqlite_sequence" VALUES('lms_delivery',1);
COMMIT;

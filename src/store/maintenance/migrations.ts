/** Entry n takes a store from version n to n + 1. A released entry is never edited. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE learners (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     name TEXT NOT NULL,
     zone TEXT NOT NULL,
     zone_is_own INTEGER NOT NULL DEFAULT 0,
     listed INTEGER NOT NULL DEFAULT 1,
     streak INTEGER NOT NULL DEFAULT 0,
     best_streak INTEGER NOT NULL DEFAULT 0,
     last_day TEXT,
     PRIMARY KEY (platform, server_id, user_id)
   ) STRICT, WITHOUT ROWID;

   CREATE TABLE activity (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     began_at INTEGER NOT NULL,
     PRIMARY KEY (platform, server_id, user_id, began_at)
   ) STRICT, WITHOUT ROWID;

   CREATE TABLE scores (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     period TEXT NOT NULL,
     points INTEGER NOT NULL,
     listed INTEGER NOT NULL,
     PRIMARY KEY (platform, server_id, user_id, period)
   ) STRICT, WITHOUT ROWID;
   CREATE INDEX scores_by_rank ON scores (platform, server_id, period, listed, points DESC);

   CREATE TABLE askings (
     id TEXT PRIMARY KEY,
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT,
     source TEXT NOT NULL,
     topic TEXT,
     question_id TEXT NOT NULL,
     revision TEXT NOT NULL,
     choice_order TEXT NOT NULL,
     asked_at INTEGER NOT NULL,
     closed_at INTEGER
   ) STRICT;
   CREATE INDEX askings_by_learner ON askings (platform, server_id, user_id);

   CREATE TABLE answers (
     id INTEGER PRIMARY KEY,
     asking_id TEXT NOT NULL REFERENCES askings,
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     question_id TEXT NOT NULL,
     objective TEXT NOT NULL,
     given TEXT NOT NULL,
     correct INTEGER NOT NULL CHECK (correct IN (0, 1)),
     points INTEGER NOT NULL,
     answered_at INTEGER NOT NULL,
     UNIQUE (asking_id, user_id)
   ) STRICT;
   CREATE INDEX answers_by_learner ON answers (platform, server_id, user_id);

   CREATE TABLE reviews (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     question_id TEXT NOT NULL,
     due_at INTEGER NOT NULL,
     reviewed_at INTEGER NOT NULL,
     stability REAL NOT NULL,
     difficulty REAL NOT NULL,
     state INTEGER NOT NULL,
     step INTEGER NOT NULL,
     lapses INTEGER NOT NULL,
     tries INTEGER NOT NULL,
     rights INTEGER NOT NULL,
     last_correct INTEGER NOT NULL,
     PRIMARY KEY (platform, server_id, user_id, question_id)
   ) STRICT, WITHOUT ROWID;

   CREATE TABLE flags (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     question_id TEXT NOT NULL,
     revision TEXT NOT NULL,
     reason TEXT NOT NULL,
     flagged_at INTEGER NOT NULL,
     PRIMARY KEY (platform, server_id, user_id, question_id)
   ) STRICT;

   CREATE TABLE exams (
     id TEXT PRIMARY KEY,
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     exam TEXT NOT NULL,
     position INTEGER NOT NULL,
     started_at INTEGER NOT NULL,
     ends_at INTEGER NOT NULL,
     finished_at INTEGER
   ) STRICT;
   CREATE INDEX exams_by_learner ON exams (platform, server_id, user_id, started_at);
   CREATE UNIQUE INDEX one_open_exam ON exams (platform, server_id, user_id) WHERE finished_at IS NULL;

   CREATE TABLE exam_items (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     exam_id TEXT NOT NULL REFERENCES exams,
     position INTEGER NOT NULL,
     asking_id TEXT NOT NULL UNIQUE REFERENCES askings,
     objective TEXT NOT NULL,
     given TEXT,
     mark TEXT,
     PRIMARY KEY (exam_id, position)
   ) STRICT;
   CREATE INDEX exam_items_by_learner ON exam_items (platform, server_id, user_id);

   CREATE TABLE challenge_tries (
     id TEXT PRIMARY KEY,
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT NOT NULL,
     challenge_id TEXT NOT NULL,
     objective TEXT NOT NULL,
     level INTEGER NOT NULL,
     seed INTEGER NOT NULL,
     hints_taken INTEGER NOT NULL,
     attempts INTEGER NOT NULL,
     started_at INTEGER NOT NULL,
     solved_at INTEGER,
     gave_up_at INTEGER,
     UNIQUE (platform, server_id, user_id, challenge_id)
   ) STRICT;

   CREATE TABLE schedules (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     channel_id TEXT NOT NULL,
     time TEXT NOT NULL,
     zone TEXT NOT NULL,
     weekdays TEXT NOT NULL,
     topics TEXT,
     questions INTEGER NOT NULL,
     challenge INTEGER NOT NULL,
     role_id TEXT,
     active_since INTEGER NOT NULL,
     check_at INTEGER NOT NULL,
     paused INTEGER NOT NULL,
     fault TEXT,
     PRIMARY KEY (platform, channel_id)
   ) STRICT;
   CREATE INDEX schedules_by_server ON schedules (platform, server_id, channel_id);
   CREATE INDEX schedules_due ON schedules (platform, paused, check_at);

   CREATE TABLE daily_posts (
     id TEXT PRIMARY KEY,
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     channel_id TEXT NOT NULL,
     day TEXT NOT NULL,
     part INTEGER NOT NULL,
     kind TEXT NOT NULL,
     subject TEXT NOT NULL,
     state TEXT NOT NULL,
     not_before INTEGER NOT NULL,
     expires_at INTEGER NOT NULL,
     doubted_since INTEGER,
     reason TEXT,
     message_id TEXT,
     UNIQUE (platform, channel_id, day, part)
   ) STRICT;
   CREATE INDEX daily_posts_by_state ON daily_posts (platform, state, channel_id, day, part);

   CREATE TABLE saved (
     key TEXT PRIMARY KEY,
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT,
     value TEXT NOT NULL,
     expires_at INTEGER NOT NULL
   ) STRICT;
   CREATE INDEX saved_by_expiry ON saved (expires_at);
   CREATE INDEX saved_by_user ON saved (platform, server_id, user_id);`,

  `CREATE TABLE run_places (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     channel_ids TEXT NOT NULL,
     PRIMARY KEY (platform, server_id)
   ) STRICT, WITHOUT ROWID;`,
];

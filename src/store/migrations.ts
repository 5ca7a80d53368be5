/** Entry n takes a store from version n to n + 1. A released entry is never edited. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE askings (
     id TEXT PRIMARY KEY,
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     user_id TEXT,
     question_id TEXT NOT NULL,
     revision TEXT NOT NULL,
     choice_order TEXT NOT NULL,
     asked_at INTEGER NOT NULL
   ) STRICT;
   CREATE INDEX askings_by_learner ON askings (platform, server_id, user_id, question_id, asked_at);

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
     answered_at INTEGER NOT NULL,
     UNIQUE (asking_id, user_id)
   ) STRICT;

   CREATE TABLE schedules (
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     channel_id TEXT NOT NULL,
     time TEXT NOT NULL,
     zone TEXT NOT NULL,
     active_since INTEGER NOT NULL,
     paused_because TEXT,
     PRIMARY KEY (platform, channel_id)
   ) STRICT;

   CREATE TABLE daily_posts (
     platform TEXT NOT NULL,
     channel_id TEXT NOT NULL,
     day TEXT NOT NULL,
     asking_id TEXT NOT NULL REFERENCES askings,
     state TEXT NOT NULL,
     tried_at INTEGER NOT NULL,
     PRIMARY KEY (platform, channel_id, day)
   ) STRICT;

   CREATE TABLE saved (
     key TEXT PRIMARY KEY,
     platform TEXT NOT NULL,
     server_id TEXT NOT NULL,
     value TEXT NOT NULL,
     expires_at INTEGER NOT NULL
   ) STRICT;
   CREATE INDEX saved_by_expiry ON saved (expires_at);`,
];

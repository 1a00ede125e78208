/** How the tables come to be. A migration that has shipped is never edited. Each suits SQLite and PostgreSQL alike. */

import { Migrator, type ColumnDefinitionBuilder, type Kysely, type Migration } from 'kysely';
import type { Database } from './tables.ts';

const needed = (column: ColumnDefinitionBuilder) => column.notNull();

/** A table whose rows go when their recording does. */
const belonging = (db: Kysely<unknown>, table: string) =>
  db.schema
    .createTable(table)
    .addColumn('recording', 'text', (column) =>
      column.notNull().references('recordings.id').onDelete('cascade'),
    );

const inClass = (db: Kysely<unknown>, table: string) =>
  db.schema
    .createTable(table)
    .addColumn('class', 'text', (column) => column.notNull().references('classes.code').onDelete('cascade'));

const MIGRATIONS: Record<string, Migration> = {
  '001-recordings': {
    async up(db: Kysely<unknown>) {
      await db.schema
        .createTable('recordings')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('railway_name', 'text', needed)
        .addColumn('start_time', 'double precision', needed)
        .addColumn('end_time', 'double precision', needed)
        .addColumn('players', 'text', needed)
        .addColumn('private', 'integer', needed)
        .addColumn('uploaded', 'integer', needed)
        .addColumn('file_bytes', 'integer', needed)
        .addColumn('stored_bytes', 'integer', needed)
        .addColumn('saved_at', 'double precision', needed)
        .execute();

      await belonging(db, 'blocks')
        .addColumn('position', 'integer', needed)
        .addColumn('data', 'bytea', needed)
        .addPrimaryKeyConstraint('blocks_key', ['recording', 'position'])
        .execute();

      await belonging(db, 'members')
        .addColumn('key', 'text', needed)
        .addColumn('owner', 'integer', needed)
        .addPrimaryKeyConstraint('members_key', ['recording', 'key'])
        .execute();
      await db.schema.createIndex('members_by_key').on('members').column('key').execute();
    },
  },

  '002-saves': {
    async up(db: Kysely<unknown>) {
      await belonging(db, 'games')
        .addColumn('code', 'text', (column) => column.notNull().unique())
        .addColumn('format_version', 'integer', needed)
        .addColumn('revision', 'integer', needed)
        .addColumn('tick', 'integer', needed)
        .addColumn('finished', 'integer', needed)
        .addPrimaryKeyConstraint('games_key', ['recording'])
        .execute();

      // Apart from `games`, whose row is rewritten every second.
      await belonging(db, 'settings')
        .addColumn('map', 'bytea', needed)
        .addColumn('company', 'text', needed)
        .addPrimaryKeyConstraint('settings_key', ['recording'])
        .execute();

      await belonging(db, 'snapshots')
        .addColumn('tick', 'integer', needed)
        .addColumn('format_version', 'integer', needed)
        .addColumn('data', 'bytea', needed)
        .addPrimaryKeyConstraint('snapshots_key', ['recording', 'tick'])
        .execute();

      await belonging(db, 'turns')
        .addColumn('tick', 'integer', needed)
        .addColumn('data', 'text', needed)
        .addPrimaryKeyConstraint('turns_key', ['recording', 'tick'])
        .execute();
    },
  },

  '003-classes': {
    async up(db: Kysely<unknown>) {
      await db.schema
        .createTable('classes')
        .addColumn('code', 'text', (column) => column.primaryKey())
        .addColumn('instructor', 'text')
        .addColumn('heading', 'text', needed)
        .addColumn('pace', 'text', needed)
        .addColumn('stored_bytes', 'integer', needed)
        .addColumn('used_at', 'double precision', needed)
        .addColumn('map', 'bytea', needed)
        .execute();
      await db.schema.createIndex('classes_by_instructor').on('classes').column('instructor').execute();

      await inClass(db, 'copies')
        .addColumn('team', 'integer', needed)
        .addColumn('recording', 'text', (column) => column.notNull().unique())
        .addColumn('standing', 'text', needed)
        .addColumn('result', 'text')
        .addPrimaryKeyConstraint('copies_key', ['class', 'team'])
        .execute();

      await inClass(db, 'trainees')
        .addColumn('id', 'integer', needed)
        .addColumn('key', 'text', (column) => column.notNull().unique())
        .addColumn('place', 'text', needed)
        .addColumn('notes', 'text', needed)
        .addPrimaryKeyConstraint('trainees_key', ['class', 'id'])
        .execute();
    },
  },

  '004-leases': {
    async up(db: Kysely<unknown>) {
      await db.schema
        .createTable('processes')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('address', 'text', needed)
        .addColumn('pass', 'text', needed)
        .addColumn('expires_at', 'double precision', needed)
        .execute();

      await db.schema
        .createTable('leases')
        .addColumn('kind', 'text', needed)
        .addColumn('code', 'text', needed)
        .addColumn('process', 'text', (column) =>
          column.notNull().references('processes.id').onDelete('cascade'),
        )
        .addPrimaryKeyConstraint('leases_key', ['kind', 'code'])
        .execute();
    },
  },

  '005-secrets': {
    async up(db: Kysely<unknown>) {
      await db.schema
        .createTable('secrets')
        .addColumn('name', 'text', (column) => column.primaryKey())
        .addColumn('value', 'text', needed)
        .execute();
    },
  },
};

/** Processes that start together take turns, under Kysely's own lock. */
export async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: () => Promise.resolve(MIGRATIONS) } });
  const { error } = await migrator.migrateToLatest();
  if (!error) return;

  const { message } = error as Error;

  throw new Error(
    /previously executed migration/.test(message) ? 'a later Lineclear has changed it' : message,
  );
}

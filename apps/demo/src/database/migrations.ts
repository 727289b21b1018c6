import { type Kysely, sql } from 'kysely'
import type { Database } from './open-database.ts'
import { seed } from './seed.ts'

type Migration = (database: Database, photoFolder: string) => Promise<void>

async function createTables({ schema }: Pick<Kysely<unknown>, 'schema'>): Promise<void> {
  // Without autoIncrement, SQLite would give a deleted recipe's id, and so its links, to the next one.
  const withId = (name: string) =>
    schema.createTable(name).addColumn('id', 'integer', (id) => id.primaryKey().autoIncrement())
  await withId('recipes')
    .addColumn('title', 'text', (column) => column.notNull())
    .addColumn('summary', 'text')
    .addColumn('minutes', 'integer')
    .addColumn('photo', 'text')
    .execute()
  await withId('steps')
    .addColumn('recipe_id', 'integer', (column) => column.notNull().references('recipes.id').onDelete('cascade'))
    .addColumn('text', 'text', (column) => column.notNull())
    .execute()
  await withId('tags')
    .addColumn('label', 'text', (column) => column.notNull().unique())
    .execute()
  await schema
    .createTable('recipe_tags')
    .addColumn('recipe_id', 'integer', (column) => column.notNull().references('recipes.id').onDelete('cascade'))
    .addColumn('tag_id', 'integer', (column) => column.notNull().references('tags.id').onDelete('cascade'))
    .addPrimaryKeyConstraint('recipe_tags_key', ['recipe_id', 'tag_id'])
    .execute()
  await withId('libraries')
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('purpose', 'text', (column) => column.notNull())
    .execute()
}

async function addStepPositions({ schema }: Database): Promise<void> {
  await schema
    .alterTable('steps')
    .addColumn('position', 'integer', (column) => column.notNull().defaultTo(0))
    .execute()
}

/** Only ever append to this list: a database's `user_version` says how many of them it has had. */
const MIGRATIONS: readonly Migration[] = [createTables, seed, addStepPositions]

/** In one transaction, which Kysely's own migrator does not give SQLite, so that a crash leaves no half-made schema. */
export function migrate(database: Database, photoFolder: string): Promise<void> {
  return database.transaction().execute(async (transaction) => {
    const { rows } = await sql<{ user_version: number }>`select user_version from pragma_user_version`.execute(
      transaction,
    )
    const version = rows[0]?.user_version ?? 0
    if (version > MIGRATIONS.length)
      throw new Error(`The database has version ${version}, which only a later release can open.`)
    if (version === MIGRATIONS.length) return
    for (const migration of MIGRATIONS.slice(version)) await migration(transaction, photoFolder)
    await sql`pragma user_version = ${sql.lit(MIGRATIONS.length)}`.execute(transaction)
  })
}

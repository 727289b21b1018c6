import { randomBytes } from 'node:crypto'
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

async function addMembers({ schema }: Database): Promise<void> {
  await schema
    .createTable('members')
    .addColumn('id', 'integer', (id) => id.primaryKey().autoIncrement())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('name_key', 'text', (column) => column.notNull().unique())
    .addColumn('password_hash', 'text', (column) => column.notNull())
    .execute()
  await schema
    .createTable('tokens')
    .addColumn('hash', 'text', (column) => column.notNull().primaryKey())
    .addColumn('kind', 'text', (column) => column.notNull())
    .addColumn('member_id', 'integer', (column) => column.notNull().references('members.id').onDelete('cascade'))
    .addColumn('created', 'integer', (column) => column.notNull())
    .execute()
  await schema
    .alterTable('recipes')
    .addColumn('owner_id', 'integer', (column) => column.references('members.id'))
    .execute()
}

async function addVersions(database: Database): Promise<void> {
  const { schema } = database
  await schema
    .alterTable('recipes')
    .addColumn('version', 'integer', (column) => column.notNull().defaultTo(1))
    .execute()
  // Its one row holds what all processes must agree on.
  await schema
    .createTable('site')
    .addColumn('revision', 'integer', (column) => column.notNull())
    .addColumn('session_secret', 'text', (column) => column.notNull())
    .execute()
  await database
    .insertInto('site')
    .values({ revision: 1, session_secret: randomBytes(32).toString('base64') })
    .execute()
  // Every save raises the recipe's version, so these also count a change to its steps or tags.
  for (const change of ['insert', 'update', 'delete']) {
    const trigger = `create trigger count_${change} after ${change} on recipes begin update site set revision = revision + 1; end`
    await sql.raw(trigger).execute(database)
  }
}

async function indexSteps({ schema }: Database): Promise<void> {
  await schema.createIndex('steps_by_recipe').on('steps').column('recipe_id').execute()
}

/** Only ever append to this list: a database's `user_version` says how many of them it has had. */
const MIGRATIONS: readonly Migration[] = [createTables, seed, addStepPositions, addMembers, addVersions, indexSteps]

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

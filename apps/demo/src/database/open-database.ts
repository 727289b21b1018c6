import { type Generated, Kysely, sql } from 'kysely'
import { migrate } from './migrations.ts'
import { nodeSqliteDialect } from './node-sqlite.ts'

export interface Schema {
  recipes: {
    id: Generated<number>
    title: string
    summary: string | null
    minutes: number | null
    photo: string | null
    owner_id: number | null
    version: Generated<number>
  }
  steps: { id: Generated<number>; recipe_id: number; position: Generated<number>; text: string }
  tags: { id: Generated<number>; label: string }
  recipe_tags: { recipe_id: number; tag_id: number }
  libraries: { id: Generated<number>; name: string; purpose: string }
  members: { id: Generated<number>; name: string; name_key: string; password_hash: string }
  tokens: { hash: string; kind: 'login' | 'api'; member_id: number; created: number }
  site: { revision: number; session_secret: string }
}

export type Database = Kysely<Schema>

/** Creates, migrates and seeds the database as needed. */
export async function openDatabase(path: string, photoFolder: string): Promise<Database> {
  const database = new Kysely<Schema>({ dialect: nodeSqliteDialect(path) })
  try {
    await migrate(database, photoFolder)
    // With a write-ahead log, readers and the writer do not wait for each other.
    await sql`pragma journal_mode = wal`.execute(database)
  } catch (error) {
    await database.destroy()
    throw error
  }
  return database
}

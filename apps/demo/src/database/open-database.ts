import { DatabaseSync, type SQLInputValue } from 'node:sqlite'
import { type Generated, Kysely, type SqliteDatabase, SqliteDialect } from 'kysely'
import { migrate } from './migrations.ts'

export interface Schema {
  recipes: {
    id: Generated<number>
    title: string
    summary: string | null
    minutes: number | null
    photo: string | null
  }
  steps: { id: Generated<number>; recipe_id: number; position: Generated<number>; text: string }
  tags: { id: Generated<number>; label: string }
  recipe_tags: { recipe_id: number; tag_id: number }
  libraries: { id: Generated<number>; name: string; purpose: string }
}

export type Database = Kysely<Schema>

/** Creates, migrates and seeds the database as needed. */
export async function openDatabase(path: string, photoFolder: string): Promise<Database> {
  const database = new Kysely<Schema>({
    dialect: new SqliteDialect({ database: forKysely(new DatabaseSync(path, { timeout: 5000 })) }),
  })
  try {
    await migrate(database, photoFolder)
  } catch (error) {
    await database.destroy()
    throw error
  }
  return database
}

/** Kysely expects the shape of better-sqlite3. Node's own SQLite needs nothing compiled. */
function forKysely(sqlite: DatabaseSync): SqliteDatabase {
  return {
    close: () => sqlite.close(),
    prepare(sql) {
      const statement = sqlite.prepare(sql)
      return {
        reader: statement.columns().length > 0,
        all: (values) => statement.all(...(values as SQLInputValue[])),
        run: (values) => statement.run(...(values as SQLInputValue[])),
        iterate: (values) => statement.iterate(...(values as SQLInputValue[])),
      }
    },
  }
}

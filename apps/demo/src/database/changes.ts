import type { Change, Lookup } from '@dobos/marshaller'
import { type Kysely, sql } from 'kysely'
import type { Database } from './open-database.ts'

/** The marshaller names tables and columns from its own descriptions, never from input. */
type AnyTables = Kysely<Record<string, Record<string, unknown>>>

export function find(database: Database, { table, keys }: Lookup): Promise<object[]> {
  const ids = keys.map(({ id }) => id)
  // One JSON parameter, since a statement can have only so many.
  const listed = sql`(select value from json_each(${JSON.stringify(ids)}))`
  return (database as unknown as AnyTables).selectFrom(table).selectAll().where('id', 'in', listed).execute()
}

export function write(database: Database, change: Change): Promise<unknown> {
  const tables = database as unknown as AnyTables
  switch (change.type) {
    case 'insert':
    case 'link':
      return tables.insertInto(change.table).values(change.values).returningAll().executeTakeFirstOrThrow()
    case 'update':
      return tables
        .updateTable(change.table)
        .set(change.values)
        .where((where) => where.and(change.key))
        .execute()
    case 'unlink':
      return tables
        .deleteFrom(change.table)
        .where((where) => where.and(change.key))
        .execute()
  }
}

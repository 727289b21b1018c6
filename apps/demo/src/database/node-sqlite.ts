// Lets Kysely use Node's own SQLite, which needs nothing compiled, from several processes at once.
import { DatabaseSync, type SQLInputValue } from 'node:sqlite'
import { setTimeout } from 'node:timers/promises'
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely'

const SQLITE_BUSY = 5
const MAX_LOCK_WAIT = 30_000

export function nodeSqliteDialect(path: string): Dialect {
  return {
    createDriver: () => new NodeSqliteDriver(path),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (database) => new SqliteIntrospector(database),
  }
}

/** Tells whether a statement failed because another connection holds a lock. */
function isBusy(error: unknown): boolean {
  // The higher bits only say which kind of lock it is.
  return (Object(error).errcode & 0xff) === SQLITE_BUSY
}

/** There is one connection, which Kysely lends to one query or transaction at a time. */
class NodeSqliteDriver implements Driver, DatabaseConnection {
  readonly #sqlite: DatabaseSync

  constructor(path: string) {
    this.#sqlite = new DatabaseSync(path)
  }

  /** Waits for a lock by trying again, since SQLite's own `timeout` would block the event loop. */
  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const deadline = Date.now() + MAX_LOCK_WAIT
    while (true) {
      try {
        return { rows: this.#sqlite.prepare(sql).all(...(parameters as SQLInputValue[])) as Row[] }
      } catch (error) {
        if (!isBusy(error) || Date.now() > deadline) throw error
        await setTimeout(2)
      }
    }
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery<Row>(query)
  }

  /** Takes the write lock at once. After a plain `begin`, a transaction that has read fails if another one writes. */
  async beginTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('begin immediate'))
  }

  async commitTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw('commit'))
  }

  async rollbackTransaction(): Promise<void> {
    // After some errors, such as a full disk, SQLite has rolled back by itself.
    if (this.#sqlite.isTransaction) this.#sqlite.exec('rollback')
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<DatabaseConnection> {
    return this
  }

  async releaseConnection(): Promise<void> {}

  async destroy(): Promise<void> {
    this.#sqlite.close()
  }
}

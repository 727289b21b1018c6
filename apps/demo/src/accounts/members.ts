import { createHash, randomBytes } from 'node:crypto'
import { hashPassword, verifyPassword } from '@dobos/auth'
import type { Database, Schema } from '../database/open-database.ts'

export interface Member {
  id: number
  name: string
}

declare module '@dobos/auth' {
  /** This gives `request.getAttribute('identity')` its type. */
  interface Identity extends Member {}
}

/** A login's token is kept in the session, and an API token is sent in the Authorization header. */
type TokenKind = Schema['tokens']['kind']

/** Tells the bakery's API tokens from other credentials, such as those that a gateway adds. */
export const API_TOKEN_PREFIX = 'bakery_'

/** The seconds that a login lasts at most. */
export const LOGIN_LIFETIME = 30 * 24 * 60 * 60

/** Keeps the members, and the tokens that stand for them. Passwords and tokens are stored only as hashes. */
export class Members {
  readonly #database: Database

  constructor(database: Database) {
    this.#database = database
  }

  /** Gives undefined if the name is taken. */
  async add(name: string, password: string): Promise<Member | undefined> {
    return this.#database
      .insertInto('members')
      .values({ name, name_key: keyOf(name), password_hash: await hashPassword(password) })
      .onConflict((conflict) => conflict.column('name_key').doNothing())
      .returning(['id', 'name'])
      .executeTakeFirst()
  }

  async byPassword(name: string, password: string): Promise<Member | undefined> {
    const query = this.#database.selectFrom('members').selectAll().where('name_key', '=', keyOf(name))
    const row = await query.executeTakeFirst()
    // This takes as long for an unknown name as for a wrong password.
    const isRight = await verifyPassword(password, row?.password_hash)
    return row && isRight ? { id: row.id, name: row.name } : undefined
  }

  byToken(kind: TokenKind, token: string): Promise<Member | undefined> {
    return this.#database
      .selectFrom('tokens')
      .innerJoin('members', 'members.id', 'member_id')
      .select(['id', 'name'])
      .where((where) => where.and({ kind, hash: hashOf(token) }))
      .executeTakeFirst()
  }

  /** Gives a token for the session. Unlike a member's id, it can be revoked, and with it every copy of the cookie. */
  async startLogin(member: Member): Promise<string> {
    const logins = this.#database.deleteFrom('tokens').where('kind', '=', 'login')
    await logins.where('created', '<', Date.now() - LOGIN_LIFETIME * 1000).execute()
    return addToken(this.#database, 'login', member)
  }

  async endLogin(token: string): Promise<void> {
    await this.#database.deleteFrom('tokens').where('hash', '=', hashOf(token)).execute()
  }

  async hasApiToken(member: Member): Promise<boolean> {
    const tokens = this.#database.selectFrom('tokens').select('hash').where('member_id', '=', member.id)
    return (await tokens.where('kind', '=', 'api').executeTakeFirst()) !== undefined
  }

  /** A member has one API token, so this ends the earlier one. */
  createApiToken(member: Member): Promise<string> {
    return this.#database.transaction().execute(async (transaction) => {
      await new Members(transaction).revokeApiToken(member)
      return addToken(transaction, 'api', member)
    })
  }

  async revokeApiToken(member: Member): Promise<void> {
    await this.#database.deleteFrom('tokens').where('member_id', '=', member.id).where('kind', '=', 'api').execute()
  }
}

async function addToken(database: Database, kind: TokenKind, member: Member): Promise<string> {
  const token = (kind === 'api' ? API_TOKEN_PREFIX : '') + randomBytes(32).toString('base64url')
  const row = { hash: hashOf(token), kind, member_id: member.id, created: Date.now() }
  await database.insertInto('tokens').values(row).execute()
  return token
}

/** Names that differ only in case, spacing, invisible marks or the encoding of their letters are the same name. */
function keyOf(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/[\s\p{Default_Ignorable_Code_Point}]/gu, '')
    .toLowerCase()
}

/** A token is too random to guess, so unlike a password it needs no slow hash. */
function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex')
}

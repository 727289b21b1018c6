import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Caches } from '@dobos/cache'
import { Registry } from '@dobos/config'
import { type Logger, pino } from 'pino'
import pretty from 'pino-pretty'
import { type Database, openDatabase } from './database/open-database.ts'
import { Photos } from './files/photos.ts'
import { UploadFolder } from './files/upload-folder.ts'
import { createMailers, createTransports } from './plugins/contact-manager/mail.ts'

export interface Settings {
  /** For the database, photos and mail. */
  dataFolder?: string | undefined
  /** Such as `redis://localhost:6379`. Without it, memory. */
  cacheUrl?: string | undefined
  /** Such as `smtp://user:password@host:587`. Without it, files. */
  mailUrl?: string | undefined
  /** Seals the session cookies. Without it, the random one in the database does. */
  sessionSecret?: string | undefined
}

/** Everything outside the process, by name. Each is opened on first use. */
export class Services {
  readonly photos: Photos
  readonly uploads: UploadFolder
  /** Where rate limits are counted for all processes together. Without it, each process counts in its memory. */
  readonly redisUrl: string | undefined
  readonly #sessionSecret: string | undefined
  readonly caches = new Caches()
  readonly transports = createTransports()
  readonly mailers = createMailers(this.transports)

  readonly connections = new Registry<Database>({
    kind: 'connection',
    classes: { sqlite: ({ path = ':memory:' }) => openDatabase(path, this.photos.folder) },
  })

  readonly logs = new Registry<Logger>({
    kind: 'log',
    classes: { json: () => pino(), pretty: () => pino(pretty({ sync: true })) },
    close: (log) => log.flush(),
  })

  constructor({
    dataFolder = process.env.DATA_DIR,
    cacheUrl = process.env.CACHE_URL,
    mailUrl = process.env.MAIL_URL,
    sessionSecret = process.env.SESSION_SECRET,
  }: Settings) {
    const data = resolve(dataFolder || fileURLToPath(new URL('../data', import.meta.url)))
    this.photos = new Photos(data)
    this.uploads = new UploadFolder(join(data, 'tmp'))
    this.redisUrl = cacheUrl?.startsWith('redis') ? cacheUrl : undefined
    this.#sessionSecret = sessionSecret

    this.connections.config('default', { className: 'sqlite', path: join(data, 'bakery.sqlite') })
    this.logs.config('default', { className: process.stdout.isTTY ? 'pretty' : 'json' })
    this.caches.config('pages', { url: cacheUrl })
    this.transports.config('default', { className: 'file', path: join(data, 'mail'), url: mailUrl })
    this.mailers.config('contact', {
      className: 'profile',
      transport: 'default',
      from: 'site@example.com',
      to: 'bakery@example.com',
    })
  }

  async sessionSecret(): Promise<string> {
    if (this.#sessionSecret) return this.#sessionSecret
    const database = await this.connections.get('default')
    return (await database.selectFrom('site').select('session_secret').executeTakeFirstOrThrow()).session_secret
  }

  async close(): Promise<void> {
    await this.uploads.close()
    await Promise.all(
      [this.mailers, this.transports, this.caches, this.connections, this.logs].map((one) => one.dropAll()),
    )
  }
}

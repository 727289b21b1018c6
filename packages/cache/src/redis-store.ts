import type { AdapterSettings } from '@dobos/config'
import KeyvRedis, { type RedisClientConnectionType, type RedisClientType } from '@keyv/redis'
import { within } from './within.ts'

const PATIENCE = 1000

/** Leaves reconnecting to the client, so that no command waits for a connection or reopens a closed one. */
class RedisStore extends KeyvRedis<string> {
  /** Why there is no connection. The client's own error says only that it is offline. */
  #failure = 'no answer yet'

  /** Resolves after the first attempt, however that went. */
  async open(): Promise<void> {
    const client = this.client as RedisClientType
    const attempt = new Promise((resolve) => {
      this.on('error', resolve)
      client.connect().then(resolve, resolve)
    })
    client.on('error', (error: NodeJS.ErrnoException) => {
      this.#failure = error.message || error.code || error.name
    })
    await within(PATIENCE, attempt).catch(() => {})
  }

  override async getClient(): Promise<RedisClientConnectionType> {
    const client = this.client as RedisClientType
    if (client.isReady) return client
    throw new Error(`Redis is not connected: ${client.isOpen ? this.#failure : 'the cache was dropped'}`)
  }

  override async disconnect(): Promise<void> {
    const client = this.client as RedisClientType
    // Replies come in order, so this waits for earlier commands. The client's own close() would wait for ever.
    await within(PATIENCE, client.ping()).catch(() => {})
    if (!client.isOpen) return
    // An attempt to connect that is under way outlives destroy(), and would hold the process open if it succeeded.
    client.on('connect', () => client.unref())
    client.destroy()
  }
}

export async function connectRedis(settings: AdapterSettings<object>): Promise<KeyvRedis<string>> {
  const { className, host = 'localhost', port = 6379, username, password, path = '' } = settings
  if (!/^\/?\d*$/.test(path)) throw new TypeError('its path must be the number of a database, as in redis://host/2.')
  const socket = { host, port, reconnectStrategy: (attempts: number) => Math.min(50 * 2 ** attempts, PATIENCE) }
  const store = new RedisStore(
    {
      socket: className?.toLowerCase() === 'rediss' ? { ...socket, tls: true, ...serverName(host) } : socket,
      database: Number(path.replace('/', '')),
      ...(username && { username }),
      ...(password && { password }),
      disableOfflineQueue: true,
      commandsQueueMaxLength: 10_000,
    },
    { throwOnErrors: true },
  )
  await store.open()
  return store
}

/** Hosted Redis often picks its certificate by name, and TLS forbids an address there. */
function serverName(host: string): { servername?: string } {
  return /^[\d.]+$|:/.test(host) ? {} : { servername: host }
}

import { once } from 'node:events'
import type { Server } from 'node:http'
import { type AddressInfo, connect, type Socket } from 'node:net'
import { Duplex } from 'node:stream'
import { setImmediate } from 'node:timers/promises'

/** The client's end of a connection. Its texts have a character for each byte. */
export interface Wire {
  readonly received: string
  /** Whether the server has closed the connection, or ended its side. */
  readonly isClosed: boolean
  send(text: string): void
  /** Takes what the server has been unable to write. */
  read(): void
  /** Resolves when nothing is under way between the two ends. */
  settle(): Promise<void>
  end(): void
  destroy(): void
}

/** A connection in memory. It is fast, and the server gets each piece exactly as it was sent. */
export class MemoryWire implements Wire {
  received = ''
  readonly #socket: Duplex
  #finishWrite: (() => void) | undefined

  constructor(server: Server, readsLate: boolean) {
    const socket = new Duplex({
      read() {},
      write: (chunk: Buffer, _encoding, done) => {
        this.received += chunk.toString('latin1')
        if (readsLate) this.#finishWrite = done
        else done()
      },
    })
    const destroySoon = (): unknown => socket.end(() => socket.destroy())
    this.#socket = Object.assign(socket, { remoteAddress: '127.0.0.1', setTimeout: () => socket, destroySoon })
    server.emit('connection', socket)
  }

  get isClosed(): boolean {
    return !this.#socket.writable
  }

  send(text: string): void {
    this.#socket.push(text, 'latin1')
  }

  read(): void {
    while (this.#finishWrite) {
      const finish = this.#finishWrite
      this.#finishWrite = undefined
      finish()
    }
  }

  settle(): Promise<void> {
    return setImmediate()
  }

  end(): void {
    this.#socket.push(null)
  }

  destroy(): void {
    this.#socket.destroy()
  }
}

/** A connection over the loopback. Node reads a real socket with other code than a stream. */
export class TcpWire implements Wire {
  received = ''
  isClosed = false
  readonly #client: Socket
  readonly #accepted: Socket

  static async open(server: Server): Promise<TcpWire> {
    const { port } = server.address() as AddressInfo
    const client = connect({ port, host: '127.0.0.1', noDelay: true, allowHalfOpen: true })
    const [[accepted]] = await Promise.all([once(server, 'connection'), once(client, 'connect')])
    return new TcpWire(client, accepted)
  }

  private constructor(client: Socket, accepted: Socket) {
    this.#client = client
    this.#accepted = accepted
    client.setEncoding('latin1').on('data', (text) => {
      this.received += text
    })
    for (const event of ['end', 'error']) {
      client.on(event, () => {
        this.isClosed = true
      })
    }
  }

  send(text: string): void {
    this.#client.write(text, 'latin1')
  }

  read(): void {}

  async settle(): Promise<void> {
    // A server that has stopped reading shows as a difference, and must not hang the run.
    const deadline = performance.now() + 5000
    for (let quietTurns = 0; quietTurns < 2 && performance.now() < deadline; ) {
      await setImmediate()
      quietTurns = this.#isQuiet() ? quietTurns + 1 : 0
    }
  }

  end(): void {
    this.#client.end()
  }

  destroy(): void {
    this.isClosed = true
    // A reset frees the port at once.
    if (this.#client.writable) this.#client.resetAndDestroy()
    this.#client.destroy()
    this.#accepted.destroy()
  }

  #isQuiet(): boolean {
    const [client, accepted] = [this.#client, this.#accepted]
    if (!accepted.writable) return this.isClosed
    // A server that has stopped reading takes the rest later.
    const hasAll = accepted.bytesRead === client.bytesWritten || accepted.readableFlowing !== true
    return hasAll && client.bytesRead === accepted.bytesWritten
  }
}

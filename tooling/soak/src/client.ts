import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Agent, type IncomingMessage, type RequestOptions, request } from 'node:http'
import { connect, type Socket } from 'node:net'

export const CONCURRENCY = 32

/** Talks to one port of the loopback. */
export class Client {
  readonly #port: number
  readonly #agent = new Agent({ keepAlive: true, timeout: 60_000 })

  constructor(port: number) {
    this.#port = port
  }

  /** Each request carries its mark, and each response must bring that mark back. */
  async send(mark: string, path: string, options: RequestOptions = {}, body?: string): Promise<IncomingMessage> {
    const headers = { 'x-mark': mark, cookie: `mark=${mark}`, ...options.headers }
    const sent = request({ ...options, host: '127.0.0.1', port: this.#port, agent: this.#agent, path, headers }).end(
      body,
    )
    sent.on('timeout', () => sent.destroy(new Error(`No answer to ${path}.`)))
    const [response]: IncomingMessage[] = await once(sent, 'response')
    assert.equal(response?.headers['x-mark'], mark)
    return response
  }

  async raw(text: string): Promise<Socket> {
    const socket = connect(this.#port, '127.0.0.1').setEncoding('latin1')
    await new Promise((resolve) => socket.write(text, resolve))
    return socket
  }

  closeConnections(): void {
    this.#agent.destroy()
  }
}

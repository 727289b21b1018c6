import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Application, Server, type ServerOptions } from '@dobos/core'
import type { Handler, Logger, Middleware } from '@dobos/http'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { type ListenOptions, listen, type RunningServer } from '@dobos/node'
import { onTestFinished } from 'vitest'

export function memoryLogger(): Logger & { lines: string[] } {
  const lines: string[] = []
  const at = (level: string) => (message: string) => void lines.push(`${level}: ${message}`)
  return { lines, error: at('error'), warn: at('warn'), info: at('info') }
}

interface Stack extends ServerOptions {
  layers?: Middleware[]
  /** Answers every request that passes the layers. */
  handler?: Handler
  debug?: boolean
}

export function createServer({ layers = [], handler, debug, ...options }: Stack): Server & { logs: string[] } {
  class App extends Application {
    override middleware(queue: MiddlewareQueue): void {
      queue.push(layers)
      if (handler) queue.push((request, response, next) => next(request.withAttribute('handler', handler), response))
    }
  }
  const logger = memoryLogger()
  return Object.assign(new Server(new App({ debug, logger }), options), { logs: logger.lines })
}

/** Listens on a free port of the loopback until the test ends. */
export async function serve(stack: Stack, options?: ListenOptions): Promise<RunningServer & { logs: string[] }> {
  const server = createServer(stack)
  const running = await listen(server, { ...options, port: 0 })
  onTestFinished(() => running.close({ timeout: 100 }))
  return { ...running, logs: server.logs }
}

/** Sends bytes that no client library would, and gives all that comes back until the server closes. */
export async function sendRaw(port: number, text: string): Promise<string> {
  const socket = connect(port, '127.0.0.1').setEncoding('latin1')
  socket.write(text, 'latin1')
  return (await socket.toArray()).join('')
}

/** A GET whose target goes on the wire as it is written. */
export async function getRaw(port: number, target: string): Promise<{ status: number; body: string }> {
  const text = await sendRaw(port, `GET ${target} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`)
  const body = Buffer.from(text.slice(text.indexOf('\r\n\r\n') + 4), 'latin1').toString()
  return { status: Number(text.slice(9, 12)), body }
}

/** A folder with these files, removed when the test ends. */
export function temporaryFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dobos-test-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

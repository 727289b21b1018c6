import { once } from 'node:events'
import { request as httpRequest, type IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { Application, Server } from '@dobos/core'
import { ErrorHandlerMiddleware } from '@dobos/error-handler'
import type { HttpRequest, HttpResponse } from '@dobos/http'
import type { MiddlewareQueue } from '@dobos/middleware-queue'
import { migrateFiltersCommand } from '@dobos/migrate'
import { listen } from '@dobos/node'
import { whenPorted } from '@dobos/proxy'
import type { RouteBuilder } from '@dobos/routing'
import { isNotPorted, leftIn, type Migrated, type MigrationSuite, type Verdict, withMigrated } from './migrated.ts'

interface Answer {
  status: number
  headers: Record<string, string | string[] | null>
  body: string
}

interface Exchange {
  method: string
  url: string
  headers?: Record<string, string>
  body?: string
  expect: Answer
}

interface Vector {
  files: Record<string, string>
  mechanical: boolean
  requests: Exchange[]
}

/** The headers that the recordings leave out. A content type counts only where one is recorded. */
const NOT_RECORDED = ['date', 'connection', 'keep-alive', 'transfer-encoding', 'content-length', 'content-type']
/** The headers of Dobos's own error page, which the recordings have a stand-in for. */
const OF_ERROR_PAGE = ['cache-control', 'x-content-type-options']

export const hooks: MigrationSuite = {
  file: 'hooks.json',
  minimum: 38,
  counts: ({ mechanical }: Vector) => mechanical,
  judge: ({ files, requests }: Vector) =>
    withMigrated(files, async (migrated) => {
      const verdict = await judge(migrated.App, leftIn(migrated.report), requests)
      // `dobos migrate filters` does not read the queue.
      if (verdict.result === 'wrong' || 'src/Application.php' in files) return verdict
      const alone = await judgeFilters(migrated, requests)
      const reasons = alone.reasons.map((reason) => `with "migrate filters": ${reason}`)
      return alone.result === verdict.result || alone.result === 'translated' ? verdict : { ...alone, reasons }
    }),
}

/** Judges the one file that `dobos migrate filters` writes, in an application that has nothing else. */
async function judgeFilters({ old, folder }: Migrated, requests: Exchange[]): Promise<Verdict> {
  let json = ''
  const io = { out: (text: string) => (json += text), err: console.error }
  await migrateFiltersCommand.execute({ args: { app_dir: old }, options: { out: folder, json: true }, io })
  const { createFilters } = await import(pathToFileURL(join(folder, 'filters.ts')).href)
  class App extends Application {
    override middleware(queue: MiddlewareQueue): void {
      queue.push(new ErrorHandlerMiddleware()).push(whenPorted(() => createFilters().create()))
    }
  }
  const { notPorted }: { notPorted: { message: string }[] } = JSON.parse(json)
  return judge(
    App,
    notPorted.map(({ message }) => message),
    requests,
  )
}

async function judge(App: Migrated['App'], left: string[], requests: Exchange[]): Promise<Verdict> {
  class Replayed extends App {
    override async middleware(queue: MiddlewareQueue): Promise<void> {
      await super.middleware(queue)
      if (queue.has(ErrorHandlerMiddleware)) queue.replace(ErrorHandlerMiddleware, errorPage())
      else queue.insertAt(1, errorPage())
    }

    override routes(routes: RouteBuilder): void {
      routes.connect('/**', innerAction)
    }
  }

  const errors: string[] = []
  const logger = { error: (text: string) => void errors.push(text), warn() {}, info() {} }
  const running = await listen(new Server(new Replayed({ logger })), { port: 0, host: '127.0.0.1' })
  const wrong: string[] = []
  try {
    for (const exchange of requests) {
      errors.length = 0
      const answer = await send(running.url, exchange)
      const isStopped = answer.status === 500 && errors.some(isNotPorted)
      if (isDeepStrictEqual(answer, exchange.expect) || (isStopped && left.length > 0)) continue
      const [expected, got] = [exchange.expect, answer].map((one) => JSON.stringify(one))
      wrong.push(
        `${exchange.method} ${exchange.url}: expected ${expected}, got ${got} ${errors[0]?.split('\n')[0] ?? ''}`,
      )
    }
  } finally {
    await running.close({ timeout: 100 })
  }
  if (wrong.length > 0) return { result: 'wrong', reasons: wrong }
  return { result: left.length > 0 ? 'left' : 'translated', reasons: left }
}

/** Stands for the controller, as it did when the cases were recorded. */
function innerAction(request: HttpRequest, response: HttpResponse): HttpResponse {
  const status = request.path.endsWith('/missing') ? 404 : 200
  return response.withStatus(status).withText(`action ${request.method} ${request.target.replace(/\?$/, '')}`)
}

/** Stands for the error page, as it did when the cases were recorded. */
function errorPage(): ErrorHandlerMiddleware {
  return new ErrorHandlerMiddleware({
    format: 'text',
    renderer: ({ error, status, response }) => response.withText(`error ${status} ${(error as Error).message}`),
  })
}

async function send(origin: URL | string, { method, url, headers, body, expect }: Exchange): Promise<Answer> {
  const length = body === undefined ? {} : { 'content-length': Buffer.byteLength(body) }
  const options = { method, path: url, headers: { host: 'app.test', ...length, ...headers }, agent: false }
  const [answer] = (await once(httpRequest(origin, options).end(body), 'response')) as [IncomingMessage]
  const ignored = [...NOT_RECORDED, ...(/^error \d{3} /.test(expect.body) ? OF_ERROR_PAGE : [])]
  const sent = Object.entries(answer.headersDistinct)
    .filter(([name]) => name in expect.headers || !ignored.includes(name))
    .map(([name, values = []]) => [
      name,
      name === 'set-cookie' ? values.map((one) => one.split(';')[0]) : values.join(', '),
    ])
  const absent = Object.entries(expect.headers).filter(([, value]) => value === null)
  return {
    status: answer.statusCode as number,
    headers: Object.fromEntries([...absent, ...sent]),
    body: await text(answer),
  }
}

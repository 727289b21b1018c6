import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import type { Workload } from './workloads.ts'

const MILLISECONDS: Readonly<Record<string, number>> = { us: 0.001, ms: 1, s: 1000 }

const VISITORS_SCRIPT = fileURLToPath(new URL('visitors.lua', import.meta.url))
const POST_SCRIPT = fileURLToPath(new URL('post.lua', import.meta.url))

/** Clients with headers of their own, who take turns. */
export interface Visitors {
  /** Their headers, in the form that visitors.lua reads. */
  readonly file: string
  /** The requests so far. Each run adds its own, so that the next one goes on with the next visitor. */
  sent: number
  /** The time after which their sessions would no longer cost the contenders the same work. */
  readonly expires: number
}

const CONNECTIONS = 50

/** Loads a server from the second core, with 50 connections and no pipelining. */
export async function wrk(
  url: string,
  seconds: number,
  { requestHeaders = {}, requestBody }: Pick<Workload, 'requestHeaders' | 'requestBody'>,
  visitors?: Visitors,
): Promise<{ requests: number; p99: number }> {
  const lines = Object.entries(requestHeaders).flatMap(([name, value]) => ['-H', `${name}: ${value}`])
  const target = visitors
    ? ['-s', VISITORS_SCRIPT, url, '--', visitors.file, `${visitors.sent}`]
    : requestBody === undefined
      ? [url]
      : ['-s', POST_SCRIPT, url, '--', requestBody]
  const command = ['-c', '1', 'wrk', '-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '--latency', ...lines, ...target]
  const { stdout } = await promisify(execFile)('taskset', command).catch((cause) => {
    throw new Error('The HTTP benchmarks need Linux, two cores, taskset and wrk.', { cause })
  })
  const [, requests] = /(\d+) requests in/.exec(stdout) ?? []
  const [, p99, unit = ''] = /99%\s+([\d.]+)(\w+)/.exec(stdout) ?? []
  if (!requests || /Non-2xx|Socket errors/.test(stdout)) throw new Error(`Some requests to ${url} failed:\n${stdout}`)
  if (visitors && Date.now() > visitors.expires) throw new Error('The round took too long: use a quieter machine.')
  // Each connection had one more request under way when the time was over.
  if (visitors) visitors.sent += Number(requests) + CONNECTIONS
  return { requests: Number(requests), p99: Number(p99) * (MILLISECONDS[unit] as number) }
}

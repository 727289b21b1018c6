import { type ChildProcess, execFile } from 'node:child_process'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { endOnExit } from './children.ts'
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
/** How long one run has the machine to itself while several take turns, in milliseconds. */
const TURN = 50

/** What to send, and where. */
export interface Load {
  readonly url: string
  readonly request: Pick<Workload, 'requestHeaders' | 'requestBody'>
  readonly visitors?: Visitors | undefined
}

interface Result {
  readonly requests: number
  /** In milliseconds. */
  readonly p99: number
}

/** Loads a server from the second core, with 50 connections and no pipelining. */
export function wrk(load: Load, seconds: number): Promise<Result> {
  return start(load, seconds).result
}

/**
 * Loads several servers for about `seconds` each, and gives the number of requests that each has answered. The runs take
 * short turns, so that a slow spell of the machine falls on all of them alike.
 */
export async function wrkInTurns(loads: readonly Load[], seconds: number): Promise<number[]> {
  const runs: ReturnType<typeof start>[] = []
  // A run ends by the clock, whether it was paused or not. A signal to one that has ended does nothing.
  while (runs.length < loads.length || runs.some(({ child }) => child.exitCode === null && child.signalCode === null)) {
    for (const [index, load] of loads.entries()) {
      runs[index] ??= start(load, seconds * loads.length)
      const { child, result } = runs[index]
      child.kill('SIGCONT')
      await Promise.race([setTimeout(TURN), result])
      child.kill('SIGSTOP')
    }
  }
  return Promise.all(runs.map(async ({ result }) => (await result).requests))
}

function start(load: Load, seconds: number): { child: ChildProcess; result: Promise<Result> } {
  const { url, request, visitors } = load
  const lines = Object.entries(request.requestHeaders ?? {}).flatMap(([name, value]) => ['-H', `${name}: ${value}`])
  const target = visitors
    ? ['-s', VISITORS_SCRIPT, url, '--', visitors.file, `${visitors.sent}`]
    : request.requestBody === undefined
      ? [url]
      : ['-s', POST_SCRIPT, url, '--', request.requestBody]
  const command = ['-c', '1', 'wrk', '-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '--latency', ...lines, ...target]
  const running = promisify(execFile)('taskset', command)
  endOnExit(running.child, 'SIGKILL')
  const result = running.then(
    ({ stdout }) => readResult(load, stdout),
    (cause) => Promise.reject(new Error('The HTTP benchmarks need Linux, two cores, taskset and wrk.', { cause })),
  )
  return { child: running.child, result }
}

function readResult({ url, visitors }: Load, stdout: string): Result {
  const [, requests] = /(\d+) requests in/.exec(stdout) ?? []
  const [, p99, unit = ''] = /99%\s+([\d.]+)(\w+)/.exec(stdout) ?? []
  if (!requests || /Non-2xx|Socket errors/.test(stdout)) throw new Error(`Some requests to ${url} failed:\n${stdout}`)
  if (visitors && Date.now() > visitors.expires) throw new Error('The round took too long: use a quieter machine.')
  // Each connection had one more request under way when the time was over.
  if (visitors) visitors.sent += Number(requests) + CONNECTIONS
  return { requests: Number(requests), p99: Number(p99) * (MILLISECONDS[unit] as number) }
}

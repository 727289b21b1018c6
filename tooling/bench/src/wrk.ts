import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

const MILLISECONDS: Readonly<Record<string, number>> = { us: 0.001, ms: 1, s: 1000 }

/** Loads a server from the second core, with 50 connections and no pipelining. */
export async function wrk(
  url: string,
  seconds: number,
  headers: Readonly<Record<string, string>> = {},
): Promise<{ requests: number; p99: number }> {
  const lines = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`])
  const command = ['-c', '1', 'wrk', '-t1', '-c50', `-d${seconds}s`, '--latency', ...lines, url]
  const { stdout } = await promisify(execFile)('taskset', command).catch((cause) => {
    throw new Error('The HTTP benchmarks need Linux, two cores, taskset and wrk.', { cause })
  })
  const [, requests] = /(\d+) requests in/.exec(stdout) ?? []
  const [, p99, unit = ''] = /99%\s+([\d.]+)(\w+)/.exec(stdout) ?? []
  if (!requests || /Non-2xx|Socket errors/.test(stdout)) throw new Error(`Some requests to ${url} failed:\n${stdout}`)
  return { requests: Number(requests), p99: Number(p99) * (MILLISECONDS[unit] as number) }
}

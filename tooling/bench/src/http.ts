import { existsSync } from 'node:fs'
import { hasNginx } from './nginx.ts'
import { BUN, ServerProcess } from './server-process.ts'
import { median, printTable, withSpread } from './statistics.ts'
import { prepareVisitors } from './visitors.ts'
import { WORKLOADS, type WorkloadName } from './workloads.ts'
import { wrk, wrkInTurns } from './wrk.ts'

export interface Settings {
  readonly rounds: number
  /** Leaves out the contenders that are not listed, but never the baseline. */
  readonly only: readonly string[] | undefined
}

interface Sample {
  /** Requests for each second of the server's CPU. */
  readonly rate: number
  readonly p99: number
  readonly peakBytes: number
  readonly startTime: number
}

const WARM_UP_SECONDS = 1
const RATE_SECONDS = 2
const LATENCY_SECONDS = 1

/** Measures a fresh process of each contender. */
async function round(workload: WorkloadName, contenders: readonly string[]): Promise<Map<string, Sample>> {
  // The server behind the proxies shares the core of the load, and is not measured.
  const behind = workload === 'proxy' ? await ServerProcess.start('bare', 'hello', { cores: '1' }) : undefined
  const upstream = behind && new URL(behind.url).origin
  const entries = []
  for (const name of contenders) {
    const server = await ServerProcess.start(name, workload, { upstream })
    const visitors = workload === 'real' ? await prepareVisitors(server) : undefined
    const load = { url: server.url, request: WORKLOADS[workload], visitors }
    await wrk(load, WARM_UP_SECONDS)
    // When the first connections close, V8 throws optimised code away.
    await wrk(load, WARM_UP_SECONDS)
    entries.push({ name, server, load })
  }
  const before = entries.map(({ server }) => server.cpuSeconds())
  const requests = await wrkInTurns(
    entries.map(({ load }) => load),
    RATE_SECONDS,
  )
  const after = entries.map(({ server }) => server.cpuSeconds())
  const samples = new Map<string, Sample>()
  for (const [index, { name, server, load }] of entries.entries()) {
    const rate = (requests[index] as number) / ((after[index] as number) - (before[index] as number))
    // The pauses between turns would count as latency, so that has a run of its own.
    const { p99 } = await wrk(load, LATENCY_SECONDS)
    samples.set(name, { rate, p99, peakBytes: server.peakBytes(), startTime: server.startTime })
    await server.stop()
  }
  await behind?.stop()
  return samples
}

export async function benchHttp(workload: WorkloadName, { rounds, only }: Settings): Promise<void> {
  if (workload === 'bun' && !existsSync(BUN))
    return console.log('\nSkipped bun: run `npm install --prefix .ci/runtimes`.')
  const contenders = WORKLOADS[workload].contenders
    .filter((name, index) => index === 0 || (only?.includes(name) ?? true))
    .filter((name) => name !== 'nginx' || hasNginx() || console.log('\nSkipped nginx, which is not installed.'))
  const results: Map<string, Sample>[] = []
  for (let index = 0; index < rounds; index++) {
    const first = index % contenders.length
    results.push(await round(workload, [...contenders.slice(first), ...contenders.slice(0, first)]))
  }

  const all = (name: string, key: keyof Sample): number[] => results.map((result) => result.get(name)?.[key] as number)
  const baselines = contenders.filter((name, index) => index === 0 || name === 'fastify')
  const ratios = (name: string, baseline: string): number[] =>
    all(name, 'rate').map((rate, at) => rate / (all(baseline, 'rate')[at] as number))
  const rows = contenders.map((name) => ({
    contender: name,
    ...Object.fromEntries(
      baselines.map((baseline) => [
        `against ${baseline}`,
        name === baseline ? '1' : withSpread(ratios(name, baseline)),
      ]),
    ),
    'requests / CPU s': median(all(name, 'rate')).toFixed(0),
    'p99 ms': median(all(name, 'p99')).toFixed(1),
    'peak MiB': (median(all(name, 'peakBytes')) / 2 ** 20).toFixed(0),
    'first response ms': median(all(name, 'startTime')).toFixed(0),
  }))
  printTable(workload, rows)
}

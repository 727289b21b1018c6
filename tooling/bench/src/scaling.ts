import type { Settings } from './http.ts'
import { ServerProcess } from './server-process.ts'
import { median, printTable, withSpread } from './statistics.ts'
import { WORKLOADS } from './workloads.ts'
import { wrk } from './wrk.ts'

interface Rates {
  readonly perSecond: number
  readonly perCpuSecond: number
}

const SECONDS = 2

async function measure(contender: string, workers: number): Promise<Rates> {
  const server = await ServerProcess.start(contender, 'app', { cores: '0,1', workers })
  const load = { url: server.url, request: WORKLOADS.app }
  await wrk(load, SECONDS)
  const before = server.cpuSeconds()
  const { requests } = await wrk(load, SECONDS)
  const perCpuSecond = requests / (server.cpuSeconds() - before)
  await server.stop()
  return { perSecond: requests / SECONDS, perCpuSecond }
}

/** Compares `app` in two processes of `node:cluster` with one. They may use both cores, but share one with the load. */
export async function benchScaling({ rounds }: Settings): Promise<void> {
  const rows = []
  for (const contender of ['dobos-cluster', 'dobos-cluster+lane']) {
    const pairs: [one: Rates, two: Rates][] = []
    for (let round = 0; round < rounds; round++) pairs.push([await measure(contender, 1), await measure(contender, 2)])
    const ratio = (key: keyof Rates): string => withSpread(pairs.map(([one, two]) => two[key] / one[key]))
    rows.push({
      contender,
      'requests / s of one process': median(pairs.map(([one]) => one.perSecond)).toFixed(0),
      'two against one': ratio('perSecond'),
      'the same, for each CPU second': ratio('perCpuSecond'),
    })
  }
  printTable('scaling', rows)
}

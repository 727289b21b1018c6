import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { benchCli } from './cli.ts'
import { benchHttp, type Settings } from './http.ts'
import { benchIdle } from './idle.ts'
import { benchMarshaller } from './marshaller.ts'
import { benchParsers } from './parsers.ts'
import { benchRouter } from './router.ts'
import { benchScaling } from './scaling.ts'
import { WORKLOADS, type WorkloadName } from './workloads.ts'

const BENCHMARKS = new Map<string, (settings: Settings) => unknown>([
  ...Object.keys(WORKLOADS).map(
    (name) => [name, (settings: Settings) => benchHttp(name as WorkloadName, settings)] as const,
  ),
  ['scaling', benchScaling],
  ['idle', benchIdle],
  ['cli', benchCli],
  ['router', benchRouter],
  ['parsers', benchParsers],
  ['marshaller', benchMarshaller],
])

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' }, only: { type: 'string' } },
})
const settings: Settings = { rounds: Number(values.rounds), only: values.only?.split(',') }
if (positionals.some((name) => !BENCHMARKS.has(name)) || !(settings.rounds >= 1)) {
  console.error(`Usage: pnpm bench [${[...BENCHMARKS.keys()].join(' | ')}]… [--rounds 7] [--only dobos,fastify]`)
  process.exit(1)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${settings.rounds} rounds`)
for (const name of positionals.length > 0 ? positionals : BENCHMARKS.keys()) await BENCHMARKS.get(name)?.(settings)

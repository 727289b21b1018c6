import type { WorkloadName } from './workloads.ts'

/** What a server process is told. */
export const workload = process.argv[2] as WorkloadName
export const variant = process.argv[4]
export const address = { port: Number(process.argv[3]), host: '127.0.0.1' }

export interface Usage {
  readonly cpuSeconds: number
  readonly peakBytes: number
}

process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send?.({
    cpuSeconds: (user + system) / 1e6,
    peakBytes: process.resourceUsage().maxRSS * 1024,
  } satisfies Usage)
})
process.on('disconnect', () => process.exit())

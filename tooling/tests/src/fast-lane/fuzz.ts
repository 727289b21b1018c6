import { parseArgs } from 'node:util'
import { comparePaths } from './compare.ts'

const { values } = parseArgs({
  options: {
    first: { type: 'string', default: '0' },
    count: { type: 'string', default: '1000000' },
    tcp: { type: 'boolean' },
  },
})
if (!/^\d+ [1-9]\d*$/.test(`${values.first} ${values.count}`)) {
  console.error('Usage: pnpm fuzz [--first 0] [--count 1000000] [--tcp]')
  process.exit(1)
}

// The handlers' errors are planned, and their stacks would only take time.
Error.stackTraceLimit = 0

const { difference, ...report } = await comparePaths(Number(values.first), Number(values.count), values.tcp)
console.log(
  `Node ${process.version}: ${report.conversations} conversations, ${report.overTcp} of them over TCP and ${report.refused} malformed.`,
  `Layers saw ${report.requests} requests, ${report.onLane} of them on the lane.`,
)
console.log(difference ?? 'The two paths agreed.')
process.exitCode = difference === undefined ? 0 : 1

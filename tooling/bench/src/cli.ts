import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Settings } from './http.ts'
import { median, printTable } from './statistics.ts'

const BINARY = fileURLToPath(new URL('../../../packages/console/bin/dobos.js', import.meta.url))
const DEMO = fileURLToPath(new URL('../../../apps/demo', import.meta.url))

function time(...args: string[]): number {
  const began = performance.now()
  execFileSync(process.execPath, args, { cwd: DEMO })
  return performance.now() - began
}

export function benchCli({ rounds }: Settings): void {
  const extra = Array.from({ length: rounds }, () => time(BINARY, '--help') - time('--eval', ''))
  printTable('cli', [{ command: '`dobos --help`, in the demo', 'ms more than bare Node': median(extra).toFixed(0) }])
}

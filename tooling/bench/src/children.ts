import type { ChildProcess } from 'node:child_process'

const running = new Map<ChildProcess, NodeJS.Signals>()

process.on('exit', () => {
  for (const [child, signal] of running) child.kill(signal)
})
// These signals would skip that listener, and a child that is paused does not act on them.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

/** Sends the signal to a child that is still there when the benchmark exits, as it is after a failure. */
export function endOnExit(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM'): void {
  running.set(child, signal)
  child.once('exit', () => running.delete(child))
}

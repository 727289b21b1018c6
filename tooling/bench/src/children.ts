import type { ChildProcess } from 'node:child_process'

const running = new Map<ChildProcess, NodeJS.Signals>()

process.on('exit', () => {
  for (const [child, signal] of running) child.kill(signal)
})

/** Sends the signal to a child that is still there when the benchmark exits, as it is after a failure. */
export function endOnExit(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM'): void {
  running.set(child, signal)
  child.once('exit', () => running.delete(child))
}

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { relative } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { LONGEST_TIMEOUT } from '@dobos/http/internal'
import type { AppLocation } from '../binary/locate-app.ts'
import { nextSignal, REPEATED_SIGNAL_WINDOW } from '../binary/signals.ts'
import { escapeControls, type Io } from '../runner/io.ts'
import { FileWatcher } from './file-watcher.ts'
import { IMPORTS_FD, RESTART_TIMEOUT, SUPERVISOR_VARIABLE, WATCH_FLAG } from './protocol.ts'

/** The milliseconds that the application's shutdown may take, after the time for the requests. */
const SHUTDOWN_GRACE = 3000

/**
 * Runs this same command without `--watch` in a child process, and starts it anew after each change. The application is
 * never loaded here, so no fault of its own can end the watching. Resolves to the exit code after SIGINT or SIGTERM.
 */
export async function supervise(app: AppLocation, timeout: number, io: Io): Promise<number> {
  let signal: NodeJS.Signals | undefined
  const signalled = nextSignal().then((name) => {
    signal = name
  })
  const files = await FileWatcher.start(app, io)

  while (signal === undefined) {
    const changed = files.nextChange()
    const server = new ServerProcess((file) => files.add(file))
    await Promise.race([signalled, changed, server.exited])
    if (!server.isRunning && signal === undefined)
      io.err('The server has stopped. It starts again when a file changes.')

    const file = await Promise.race([signalled, changed])
    if (signal !== undefined) return server.stop(signal, timeout)
    io.err(escapeControls(`Restarting, because ${relative('.', file as string)} changed.`))
    await server.stopForRestart()
  }
  return 0
}

/** One run of the server. */
class ServerProcess {
  readonly exited: Promise<unknown>
  readonly #child

  constructor(onImport: (file: string) => void) {
    const args = process.argv.slice(1).filter((word) => !WATCH_FLAG.test(word))
    this.#child = spawn(process.execPath, [...process.execArgv, ...args], {
      env: { ...process.env, [SUPERVISOR_VARIABLE]: String(process.pid) },
      stdio: ['inherit', 'inherit', 'inherit', 'pipe', 'ipc'],
    })
    this.exited = once(this.#child, 'exit')
    createInterface(this.#child.stdio[IMPORTS_FD] as Readable).on('line', (url) => onImport(fileURLToPath(url)))
  }

  get isRunning(): boolean {
    return this.#child.exitCode === null && this.#child.signalCode === null
  }

  /** Passes a signal on, and resolves to the exit code. A second signal ends the process at once. */
  async stop(signal: NodeJS.Signals, timeout: number): Promise<number> {
    if (!this.isRunning) return 0
    this.#child.kill(signal)
    await this.#killAfter(timeout + SHUTDOWN_GRACE, sleep(REPEATED_SIGNAL_WINDOW).then(nextSignal))
    // The signal itself ends a server that is still loading.
    return this.#child.exitCode ?? (this.#child.signalCode === signal ? 0 : 1)
  }

  /** Resolves when the process has ended, so that its port is free. */
  async stopForRestart(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect()
    await this.#killAfter(RESTART_TIMEOUT + SHUTDOWN_GRACE)
  }

  /** A process that is stuck, as in an endless loop, cannot end itself. */
  async #killAfter(milliseconds: number, ...sooner: Promise<unknown>[]): Promise<void> {
    await Promise.race([this.exited, sleep(Math.min(milliseconds, LONGEST_TIMEOUT)), ...sooner])
    this.#child.kill('SIGKILL')
    await this.exited
  }
}

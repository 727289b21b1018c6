import { type Stats, watchFile } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { watch } from 'chokidar'
import type { AppLocation } from '../binary/locate-app.ts'
import type { Io } from '../runner/io.ts'

const CODE = /(?<!\.test|\.spec|\.d)\.[cm]?[jt]s$/

/** npm and pnpm write these at the end of an install, which may have brought a package that the application lacked. */
const INSTALL_RECORDS = ['node_modules/.package-lock.json', 'node_modules/.modules.yaml']

/** Changes that follow each other within these milliseconds, as those of a checkout do, count as one. */
const QUIET_TIME = 100

const POLL_INTERVAL = 250

/**
 * Watches an application's code: what is in the folder of its module, and the single files that it is told of. Other
 * files are left alone, since an application that writes them would restart itself.
 */
export class FileWatcher {
  readonly #folder: string
  readonly #polled = new Set<string>()
  #notify: (file: string) => void = () => {}
  #timer: NodeJS.Timeout | undefined

  private constructor(folder: string) {
    this.#folder = folder
  }

  /** Starts watching, for as long as the process runs. */
  static async start({ file, root }: AppLocation, io: Io): Promise<FileWatcher> {
    const files = new FileWatcher(dirname(file))
    const watcher = watch(files.#folder, {
      ignoreInitial: true,
      ignored: (path, stats) => !files.#isInFolder(path) || (stats?.isFile() === true && !CODE.test(path)),
    })
    watcher.on('error', (error) => io.warn(`Some changes may go unnoticed: ${error}`))
    for (const event of ['add', 'change', 'unlink'] as const) watcher.on(event, (path: string) => files.#changed(path))
    await new Promise<void>((resolve) => watcher.once('ready', resolve))
    for (const name of ['package.json', '.env', ...INSTALL_RECORDS]) files.add(join(root, name))
    return files
  }

  /** Watches one more file, which need not exist. */
  add(file: string): void {
    if (this.#polled.has(file) || (this.#isInFolder(file) && CODE.test(file))) return
    this.#polled.add(file)
    // Polling follows a path, even if the file or its folder is removed and made again. The system's events do not.
    watchFile(file, { interval: POLL_INTERVAL }, (now: Stats, before: Stats) => {
      if (now.mtimeMs !== before.mtimeMs || now.ino !== before.ino) this.#changed(file)
    })
  }

  /** Resolves to the path of the next file that changes. */
  nextChange(): Promise<string> {
    return new Promise((resolve) => {
      this.#notify = resolve
    })
  }

  #changed(file: string): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#notify(file), QUIET_TIME)
  }

  /** False for what is above the folder, hidden or installed. */
  #isInFolder(path: string): boolean {
    const names = relative(this.#folder, path).split(sep)
    return !names.some((name) => name.startsWith('.') || name === 'node_modules')
  }
}

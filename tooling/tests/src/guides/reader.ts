import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, vi } from 'vitest'
import { OLDEST_NODE, outsideEnvironment, run } from '../packing.ts'
import { blocksOf, ROOT } from '../samples.ts'

/** A command that keeps running, such as a server. */
export interface Program {
  /** The first URL that it printed. */
  url: string
  output(): string
  /** Sends SIGTERM, and resolves to the exit code. */
  stop(): Promise<number | null>
}

/** The tests start the servers themselves, the project's folder is known, and there is no Docker. */
const NOT_RUN = /^(?:$|cd |npm run dev|npm start|docker )/

/**
 * Does what the pages of the guide tell their reader to do, in a project of its own and on the oldest Node:
 *
 * - A block under a file's name is written to that file, or applied to it if it is a `diff`.
 * - The lines of an `sh` block are run.
 * - The commands of a `console` block are run while `npm run dev` is, and must print what the block shows. There, `…`
 *   stands for any text.
 */
export class Reader {
  readonly #parent = realpathSync(mkdtempSync(join(tmpdir(), 'dobos guide-')))
  readonly #programs = new Set<Program>()
  readonly project = join(this.#parent, 'cake-shop')

  /** Runs only the first block of Getting started, which is where the recipes begin. */
  async makeProject(): Promise<void> {
    await this.#runCommands(blocksOf('docs/getting-started.md')[0]?.code ?? '')
  }

  async follow(page: string): Promise<void> {
    for (const { language, code, path } of blocksOf(page)) {
      if (path !== undefined) this.write(path, language === 'diff' ? applyDiff(this.read(path), code) : code)
      else if (language === 'sh') await this.#runCommands(code)
      else if (language === 'console') await this.#replay(code)
      else throw new Error(`${page} has a ${language} block without a file's name, which no test would run.`)
    }
  }

  read(path: string): string {
    return readFileSync(join(this.project, path), 'utf8')
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(join(this.project, path)), { recursive: true })
    writeFileSync(join(this.project, path), text)
  }

  /** Runs a shell script in the project, and resolves to its stdout. */
  run(script: string): Promise<string> {
    return run('bash', ['-ec', `PATH="$0:$PATH"\n${script}`, dirname(OLDEST_NODE)], this.project)
  }

  /** Starts a command, by default in the project and on a free port, and waits until it prints a URL. */
  async start([command = '', ...args]: string[], { cwd = this.project, port = 0 } = {}): Promise<Program> {
    const PATH = dirname(OLDEST_NODE) + delimiter + process.env.PATH
    const env = { ...outsideEnvironment(), PATH, PORT: String(port) }
    // In a process group of its own, so that a signal also reaches what npm has started.
    const child = spawn(command, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
    const closed = once(child, 'close')
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
    const program: Program = {
      url: '',
      output: () => stripVTControlCharacters(output),
      stop: async () => {
        const isRunning = child.exitCode === null && child.signalCode === null
        if (this.#programs.delete(program) && isRunning) process.kill(-Number(child.pid), 'SIGTERM')
        return (await closed)[0]
      },
    }
    this.#programs.add(program)
    const url = /http:\/\/[\w.]+:\d+(?=\D)/
    await vi.waitFor(() => expect(program.output()).toMatch(url), { timeout: 60_000 })
    program.url = String(url.exec(program.output()))
    return program
  }

  /** Stops what is still running, and removes the project. */
  async close(): Promise<void> {
    await Promise.all([...this.#programs].map((program) => program.stop()))
    rmSync(this.#parent, { recursive: true, force: true })
  }

  async #runCommands(block: string): Promise<void> {
    for (const line of block.split('\n').map((text) => text.replace(/\s+#.*/, ''))) {
      const [, forTheClone] = line.split('npx pnpm dobos ')
      if (forTheClone !== undefined) {
        // The built binary runs in an empty folder, so that the page's "../cake-shop" is this reader's project.
        const clone = join(this.#parent, 'dobos')
        mkdirSync(clone, { recursive: true })
        await run(process.execPath, [`${ROOT}packages/console/bin/dobos.js`, ...forTheClone.split(' ')], clone)
      } else if (!NOT_RUN.test(line)) await this.run(line)
    }
  }

  async #replay(block: string): Promise<void> {
    const server = await this.start(['npm', 'run', 'dev'])
    const steps = block
      .replaceAll('http://127.0.0.1:3000', server.url)
      .split(/^\$ /m)
      .slice(1)
      .map((step) => step.split('\n'))
    // One shell runs them all, since a command may set a variable for the next.
    const printed = await this.run(steps.map(([command]) => `${command}\nprintf '\\0'`).join('\n'))
    const outputs = printed.replaceAll('\r', '').split('\0')
    for (const [index, [command, ...shown]] of steps.entries()) {
      const literal = shown.join('\n').replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      const pattern = new RegExp(`^${literal.trim().replaceAll('…', '.*')}$`, 's')
      expect(outputs[index]?.trim(), `${command}\n${server.output()}`).toMatch(pattern)
    }
    await server.stop()
  }
}

/** Applies a diff whose hunks are separated by `@@`, and have no line numbers. */
function applyDiff(text: string, diff: string): string {
  return diff.split(/^@@\n/m).reduce((result, hunk) => {
    const before = hunk.replace(/^\+.*\n/gm, '').replace(/^./gm, '')
    const after = hunk.replace(/^-.*\n/gm, '').replace(/^./gm, '')
    if (result.split(before).length !== 2) throw new Error(`The file must have these lines exactly once:\n${before}`)
    return result.replace(before, () => after)
  }, text)
}

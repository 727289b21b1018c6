import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { type IncomingMessage, request } from 'node:http'
import { type AddressInfo, createServer } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { endOnExit } from './children.ts'
import { nginxCommand } from './nginx.ts'
import { FILE, WORKLOADS, type WorkloadName } from './workloads.ts'

export const BUN = fileURLToPath(new URL('../../../.ci/runtimes/node_modules/.bin/bun', import.meta.url))
const DIST = fileURLToPath(new URL('../dist', import.meta.url))
const START_TIMEOUT = 20_000

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

function cpuSecondsOf(pid: string): number {
  const read = (file: string): string[] =>
    readdirSync(`/proc/${pid}/task`).map((task) => readFileSync(`/proc/${pid}/task/${task}/${file}`, 'utf8'))
  const own = read('schedstat').map((line) => Number.parseInt(line, 10) / 1e9)
  const children = read('children').join(' ').match(/\d+/g) ?? []
  return [...own, ...children.map(cpuSecondsOf)].reduce((sum, one) => sum + one)
}

interface Placement {
  /** The cores to run on, as taskset lists them. Default: the first, which the load leaves alone. */
  readonly cores?: string
  /** How many processes `dobos-cluster` starts. */
  readonly workers?: number
  /** The origin that a proxy passes requests on to. */
  readonly upstream?: string
}

/** One contender, pinned to its cores, and measured from outside. */
export class ServerProcess {
  readonly url: string
  /** For files that last as long as the process. */
  readonly folder = mkdtempSync(`${DIST}/run-`)
  readonly logFile = `${this.folder}/requests.log`
  /** From the process's start to its first answer, in milliseconds. */
  startTime = 0
  readonly #child: ChildProcess

  constructor(
    contender: string,
    workload: WorkloadName,
    port: number,
    { cores = '0', workers = 1, upstream = '' }: Placement,
  ) {
    const [name, variant = ''] = contender.split('+')
    const script = [
      workload === 'bun' ? BUN : process.execPath,
      `${DIST}/${name}.js`,
      workload,
      `${port}`,
      variant,
      `${DIST}/webroot`,
      upstream,
      this.logFile,
    ]
    const command =
      name === 'nginx'
        ? nginxCommand(`${DIST}/nginx`, port, upstream ? { upstream } : { root: `${DIST}/webroot` })
        : script
    this.url = `http://127.0.0.1:${port}${WORKLOADS[workload].path}`
    this.#child = spawn('taskset', ['-c', cores, ...command], {
      stdio: 'inherit',
      env: { ...process.env, NODE_ENV: 'production', WORKERS: `${workers}` },
    })
    endOnExit(this.#child)
  }

  /** Rejects unless the contender gives the workload's answer. */
  static async start(contender: string, workload: WorkloadName, placement: Placement = {}): Promise<ServerProcess> {
    const { expected, requestHeaders, requestBody, variantHeaders } = WORKLOADS[workload]
    mkdirSync(`${DIST}/webroot`, { recursive: true })
    writeFileSync(`${DIST}/webroot/${FILE.name}`, FILE.text)
    const port = await freePort()
    const began = performance.now()
    const server = new ServerProcess(contender, workload, port, placement)
    let response: IncomingMessage | undefined
    while (response === undefined) {
      if (performance.now() - began > START_TIMEOUT) throw new Error(`${contender} did not start.`)
      const options = { method: requestBody === undefined ? 'GET' : 'POST', headers: requestHeaders, agent: false }
      const answered = once(request(server.url, options).end(requestBody), 'response')
      response = await answered.then(([first]) => first).catch(() => setTimeout(1, undefined))
    }
    server.startTime = performance.now() - began

    const { statusCode, headers } = response
    const expectedHeaders = { ...expected.headers, ...(contender.includes('+') && variantHeaders) }
    const isRight =
      statusCode === 200 &&
      headers['content-type']?.includes(expected.type) &&
      Object.entries(expectedHeaders).every(([name, value]) => headers[name] === value) &&
      (await text(response)) === expected.body
    if (!isRight) throw new Error(`${contender} gave a wrong answer in ${workload}.`)
    return server
  }

  /** Of all its threads and child processes, in user and kernel mode. */
  cpuSeconds(): number {
    return cpuSecondsOf(`${this.#child.pid}`)
  }

  peakBytes(): number {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.#child.pid}/status`, 'utf8'))?.[1]) * 1024
  }

  async stop(): Promise<void> {
    this.#child.kill()
    await once(this.#child, 'exit')
    rmSync(this.folder, { recursive: true })
  }
}

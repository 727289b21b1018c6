import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import type { Usage } from './contender.ts'
import { WORKLOADS, type WorkloadName } from './workloads.ts'

const START_TIMEOUT = 20_000

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** One contender, pinned to the first core. */
export class ServerProcess {
  readonly url: string
  /** From the process's start to its first answer, in milliseconds. */
  startTime = 0
  readonly #child: ChildProcess

  constructor(contender: string, workload: WorkloadName, port: number) {
    const [name, variant = ''] = contender.split('+')
    const script = fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url))
    this.url = `http://127.0.0.1:${port}${WORKLOADS[workload].path}`
    this.#child = spawn('taskset', ['-c', '0', process.execPath, script, workload, `${port}`, variant], {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      env: { ...process.env, NODE_ENV: 'production' },
    })
  }

  /** Rejects unless the contender gives the workload's answer. */
  static async start(contender: string, workload: WorkloadName): Promise<ServerProcess> {
    const port = await freePort()
    const began = performance.now()
    const server = new ServerProcess(contender, workload, port)
    let response: Response | undefined
    while (response === undefined) {
      if (performance.now() - began > START_TIMEOUT) throw new Error(`${contender} did not start.`)
      response = await fetch(server.url).catch(() => setTimeout(2, undefined))
    }
    server.startTime = performance.now() - began

    const { body, type, headers } = WORKLOADS[workload].expected
    const isRight =
      response.status === 200 &&
      response.headers.get('content-type')?.includes(type) &&
      Object.entries(headers).every(([name, value]) => response.headers.get(name) === value) &&
      (await response.text()) === body
    if (!isRight) throw new Error(`${contender} gave a wrong answer in ${workload}.`)
    return server
  }

  async usage(): Promise<Usage> {
    this.#child.send('usage')
    return (await once(this.#child, 'message'))[0]
  }

  async stop(): Promise<void> {
    this.#child.kill()
    await once(this.#child, 'exit')
  }
}

import { Server } from '@dobos/core'
import { listen, registerErrorHandler } from '@dobos/node'
import createApp from './application.ts'

const app = await createApp({ debug: process.env.DEBUG === '1' })
const server = new Server(app)
const running = await listen(server, { port: Number(process.env.PORT || 3000) })
registerErrorHandler(server, running)

async function stop(): Promise<void> {
  // Docker kills a process 10 seconds after SIGTERM.
  await running.close({ timeout: 8000 })
  // A request that was cut off may still be waiting for a stalled mail server, which would keep the process alive.
  process.exit()
}

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop)
console.log(`The bakery is open at ${running.url}`)

import { Server } from '@dobos/core'
import { listen } from '@dobos/node'
import createApp from './application.ts'

const app = await createApp({ debug: process.env.DEBUG === '1' })
const running = await listen(new Server(app), { port: Number(process.env.PORT || 3000) })
console.log(`The bakery is open at ${running.url}`)

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => running.close())

// Runs the PHP shop, and its migrated twin in front of it.
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { Server } from '@dobos/core'
import { listen } from '@dobos/node'

const inOldShop = (path: string): string => fileURLToPath(new URL(`../old/${path}`, import.meta.url))

/** Starts PHP's own web server on a free port, and resolves to its URL. It ends with this process. */
function startPhp(): Promise<string> {
  // The shop's footer tells the two servers apart by PHP's X-Powered-By.
  const args = ['-d', 'expose_php=1', '-q', '-S', '127.0.0.1:0', '-t', inOldShop('webroot')]
  const php = spawn('php', args, { stdio: ['ignore', 'inherit', 'pipe'] })
  process.on('exit', () => php.kill())
  return new Promise((resolve, reject) => {
    php.on('error', reject).on('exit', (code) => reject(new Error(`It ended with the code ${code}`)))
    createInterface(php.stderr).on('line', (line) => {
      const url = /\((http:\S+)\) started$/.exec(line)?.[1]
      if (url) resolve(url)
      else console.error(line)
    })
  })
}

const phpUrl = await startPhp().catch((error: Error) => {
  console.error(`Cannot start PHP: ${error.message}. The example needs PHP 8 on the PATH, as "php".`)
  process.exit(1)
})
process.env.LEGACY_URL = phpUrl
process.env.SESSION_FOLDER = inOldShop('tmp/sessions')

// The twin reads its environment as it loads.
const { default: App } = await import('../new/src/application.ts')
const running = await listen(new Server(new App()), { port: Number(process.env.PORT || 3000) })
console.log(`The shop is open at ${running.url}, with Dobos in front. PHP alone is at ${phpUrl}`)

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => running.close().then(() => process.exit()))

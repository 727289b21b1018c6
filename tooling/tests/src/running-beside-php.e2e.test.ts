import { chmodSync, readFileSync } from 'node:fs'
import { Server } from '@dobos/core'
import { listen } from '@dobos/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ask, freePort, isInstalled, startServer } from '../../../packages/proxy/test/helpers.ts'
import { ROOT, samplesOf } from './samples.ts'
import { memoryLogger, temporaryFolder } from './testing.ts'

const PAGE = 'docs/running-beside-php.md'

test("with the page's application and nginx settings, PHP sees the visitor's address and HTTPS", async ({ skip }) => {
  skip(!isInstalled('nginx') || !isInstalled('php-cgi'), 'nginx or php-cgi is not installed')
  const [port, phpPort] = [await freePort(), await freePort()]
  const site = temporaryFolder({ 'index.php': `<?= $_SERVER['REMOTE_ADDR'], ' ', $_SERVER['HTTPS'] ?? 'off';` })
  const settings = /^```nginx\n(.*?)^```$/ms
    .exec(readFileSync(ROOT + PAGE, 'utf8'))[1]
    .replace(':8080', `:${port}`)
    .replace(':9000', `:${phpPort}`)
    .replace('/var/www/shop/webroot', site)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path tmp;`)
  const folder = temporaryFolder({
    'application.ts': samplesOf(PAGE)[0],
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http { access_log off; ${temporary.join('')} ${settings} }`,
  })
  for (const path of [site, folder]) chmodSync(path, 0o755)
  onTestFinished((await startServer(phpPort, 'php-cgi', ['-b', `127.0.0.1:${phpPort}`])).stop)
  const nginx = await startServer(port, 'nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'])
  onTestFinished(nginx.stop)

  vi.stubEnv('LEGACY_URL', nginx.url)
  const { default: App } = await import(`${folder}/application.ts`)
  const app = new App({ logger: memoryLogger() })
  const running = await listen(new Server(app), { port: 0, trustProxy: ['loopback'] })
  onTestFinished(() => running.close({ timeout: 100 }))

  const headers = { 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'https' }
  expect((await ask(running, '/api/status')).body).toBe('{"open":true}')
  for (const path of ['/cakes/7', '/admin/users', '/other']) {
    expect((await ask(running, path, { headers })).body).toBe('203.0.113.7 on')
  }
  expect((await ask(running, '/')).body).toBe('127.0.0.1 off')
})

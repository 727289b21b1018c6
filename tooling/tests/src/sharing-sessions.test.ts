import { AuthenticationMiddleware, CakeSessionAuthenticator } from '@dobos/auth'
import { ProxyMiddleware } from '@dobos/proxy'
import { SessionMiddleware } from '@dobos/session'
import { PhpFileStore } from '@dobos/session/php'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { freePort, startServer } from '../../../packages/proxy/test/helpers.ts'
import { fixture, flags, hasPhp } from '../../../packages/session/test/php.ts'
import { executablePath } from './chromium.ts'
import { serve, temporaryFolder } from './testing.ts'

const auth = new CakeSessionAuthenticator()

/** Answers the ported pages, and leaves the rest to the proxy. */
function portedPages(request, response, next) {
  if (request.path.startsWith('/php')) return next(request, response)
  if (request.path === '/login') auth.login(request, { id: 8, name: 'Ольга' })
  if (request.path === '/logout') auth.logout(request)
  if (request.path === '/save') request.getAttribute('session').flash('Saved.')
  if (request.path !== '/') return response.withRedirect('/php', 303)
  return response.withHtml(
    `<link rel="icon" href="data:,">Dobos: ${request.getAttribute('identity')?.name ?? 'nobody'}`,
  )
}

test('in Chromium, a login or logout on either side holds on both', { timeout: 120_000 }, async ({ skip }) => {
  skip(!executablePath || !hasPhp(), 'chromium or php is not installed')
  const [folder, port] = [temporaryFolder(), await freePort()]
  const args = [...flags({ 'session.save_path': folder }), '-S', `127.0.0.1:${port}`, fixture('site.php')]
  const php = await startServer(port, 'php', args)
  onTestFinished(php.stop)
  const { url, logs } = await serve({
    layers: [
      new SessionMiddleware({ store: new PhpFileStore(folder), cookie: { name: 'CAKEPHP' } }),
      new AuthenticationMiddleware({ authenticators: [auth] }),
      portedPages,
      new ProxyMiddleware({ target: php.url }),
    ],
  })
  const browser = await chromium.launch({ executablePath })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const visit = async (path) => {
    await page.goto(new URL(path, url).href)
    return page.innerText('body')
  }

  expect(await visit('/')).toBe('Dobos: nobody')
  expect(await visit('/php/login')).toBe('PHP: Inês')
  expect(await visit('/')).toBe('Dobos: Inês')
  expect(await visit('/save')).toBe('PHP: Inês Saved.')
  const loggedIn = await page.context().cookies()
  expect(await visit('/logout')).toBe('PHP: nobody')
  await page.context().addCookies(loggedIn)
  expect([await visit('/'), await visit('/php')]).toEqual(['Dobos: nobody', 'PHP: nobody'])

  await page.context().clearCookies()
  expect(await visit('/login')).toBe('PHP: Ольга')
  expect(await visit('/')).toBe('Dobos: Ольга')
  expect(await visit('/php/logout')).toBe('PHP: nobody')
  expect(await visit('/')).toBe('Dobos: nobody')
  expect(logs).toEqual([])
})

import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { Server } from '@dobos/core'
import { listen } from '@dobos/node'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import createApp from './application.ts'

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync)

test('a visit in a browser, without a console error', { timeout: 90_000 }, async ({ skip }) => {
  skip(!executablePath, 'Chromium is not on PATH, and CHROMIUM does not name it')
  const app = await createApp({ debug: true, dataFolder: temporaryFolder(), logger: memoryLogger() })
  const running = await listen(new Server(app), { port: 0 })
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  onTestFinished(() => browser.close().then(() => running.close()))

  const page = await browser.newPage({ baseURL: running.url, viewport: { width: 375, height: 740 } })
  const complaints = []
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('request', (request) => request.url().startsWith(running.url) || complaints.push(request.url()))
  const fitsPhone = () => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)

  await page.goto('/')
  const photo = { name: 'gâteau.png', mimeType: 'image/png', buffer: await page.screenshot() }
  await page.getByRole('link', { name: 'Français' }).click()
  await page.getByRole('link', { name: 'Ajouter une recette' }).click()

  await page.getByLabel('Durée').fill('beaucoup')
  await page.getByRole('button', { name: 'Une autre étape' }).click()
  await page.keyboard.type('Enfourner')
  await page.getByLabel('Durée').press('Enter')
  await page.getByRole('alert').waitFor()
  expect([await page.getByLabel('Durée').inputValue(), await page.locator('[aria-invalid]').count()]).toEqual([
    'beaucoup',
    2,
  ])
  expect(await fitsPhone()).toBe(true)

  await page.getByLabel('Titre').fill('Gâteau')
  await page.getByLabel('Durée').fill('30')
  await page.getByLabel('Résumé').fill('Un\nDeux')
  await page.getByLabel('Photo').setInputFiles({ ...photo, buffer: Buffer.alloc(8 * 1024 * 1024 + 1) })
  expect(await page.getByLabel('Photo').evaluate((input) => input.validationMessage)).toContain('JPEG')
  await page.getByLabel('Photo').setInputFiles(photo)
  await page.getByRole('button', { name: 'Enregistrer' }).click()
  await page.waitForURL('/recipes/4')
  expect(await page.locator('.recipe ol').innerText()).toBe('Enfourner')
  expect(await page.locator('.recipe p').innerText()).toBe('Un\nDeux')
  expect(await page.locator('.recipe img').evaluate((image) => image.naturalWidth)).toBe(375)

  await page.locator('#debug-kit > summary').press('Enter')
  expect(await page.locator('#debug-kit').innerText()).toMatch(/LocaleSelectorMiddleware.*RoutingMiddleware/s)
  await page.goto('/menu')
  expect((await page.reload()).headers()['cache-status']).toContain('fwd=request')
  const [again] = await Promise.all([page.waitForResponse('/menu'), page.locator('[aria-current=page]').click()])
  expect(again.headers()['cache-status']).toContain('hit')
  await page.goto('/stack')
  expect(await fitsPhone()).toBe(true)
  await page.goto('/burnt')
  expect(await page.locator('main mark').first().innerText()).toContain('The cake is burnt.')

  // Chromium itself notes each page that has an error status.
  expect(complaints).toEqual([expect.stringContaining('status of 422'), expect.stringContaining('status of 500')])
})

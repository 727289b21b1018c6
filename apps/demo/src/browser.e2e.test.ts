import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { executablePath } from '../../../tooling/tests/src/chromium.ts'
import { GIF, open, PASSWORD } from '../test/helpers.ts'

const SLOW = { timeout: 120_000 }

async function openBrowser(skip, options) {
  skip(!executablePath, 'Chromium is not on PATH, and CHROMIUM does not name it')
  const { url } = await open({ debug: true })
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  onTestFinished(() => browser.close())
  return { url, context: await browser.newContext({ baseURL: url, ...options }) }
}

const click = (page, role, name) => page.getByRole(role, { name, exact: true }).click()

test('a visit on a phone, without a console error', SLOW, async ({ skip }) => {
  const { url, context } = await openBrowser(skip, { viewport: { width: 375, height: 740 } })
  const page = await context.newPage()
  const complaints = []
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('request', (request) => request.url().startsWith(url) || complaints.push(request.url()))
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
  expect(
    await page
      .locator('main pre')
      .first()
      .evaluate((code) => code.scrollWidth <= code.clientWidth),
  ).toBe(true)

  // Chromium itself notes each page that has an error status.
  expect(complaints).toEqual([expect.stringContaining('status of 422'), expect.stringContaining('status of 500')])
})

test('a member signs up, adds, edits and logs out, while a second tab follows', SLOW, async ({ skip }) => {
  const { context } = await openBrowser(skip)
  const [page, list] = [await context.newPage(), await context.newPage()]
  await list.goto('/')
  await page.goto('/account')
  await click(page, 'link', 'I have no account yet')
  await page.waitForURL(/sign-up/)
  await page.getByLabel('Name').fill('Ada')
  await page.getByLabel('Password').fill(PASSWORD)
  await click(page, 'button', 'Sign up')
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'link', 'Download')])
  expect(download.suggestedFilename()).toBe('Baker’s notes.txt')

  await page.goto('/recipes/add')
  for (const title of ['Scones', 'Fruit scones']) {
    await page.getByLabel('Title').fill(title)
    await click(page, 'button', 'Save')
    expect(await page.getByRole('status').innerText()).toBe('Saved.')
    await list.getByRole('link', { name: title, exact: true }).waitFor()
    await click(page, 'link', 'Edit')
  }

  await click(page, 'button', 'Log out')
  expect(await page.getByRole('status').innerText()).toBe('You are logged out.')
  await click(page, 'link', 'API')
  await page.getByText('Add a recipe', { exact: true }).waitFor()
  await page.goto('/recipes/4/edit')
  expect(await page.locator('h1').innerText()).toBe('Log in')
})

test('without JavaScript, text and photo survive a form error and a conflict', SLOW, async ({ skip }) => {
  const { context } = await openBrowser(skip, { javaScriptEnabled: false })
  const [first, second] = [await context.newPage(), await context.newPage()]
  for (const page of [first, second]) await page.goto('/recipes/1/edit')
  await second.getByLabel('Summary').fill('Mine')
  await second.getByLabel('Time').fill('long')
  await second.getByLabel('Photo').setInputFiles({ name: 'a.gif', mimeType: 'image/gif', buffer: GIF })
  await click(second, 'button', 'Save')
  await second.getByText('This photo is kept').waitFor()
  await click(first, 'button', 'Save')
  await first.waitForURL('/recipes/1')

  await second.getByLabel('Time').fill('90')
  await click(second, 'button', 'Save')
  await second.getByText('Somebody else changed').waitFor()
  await click(second, 'button', 'Save')
  expect(await second.locator('.recipe p').innerText()).toBe('Mine')
  expect(await second.locator('.recipe img').getAttribute('src')).toMatch(/\.gif$/)
})

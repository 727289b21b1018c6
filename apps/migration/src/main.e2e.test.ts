import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test, vi } from 'vitest'

const ARGS = ['--conditions=@dobos/source', fileURLToPath(new URL('main.ts', import.meta.url))]
const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync)

test('in Chromium, PHP fills the cart and Dobos counts it', { timeout: 120_000 }, async ({ skip }) => {
  skip(!executablePath || spawnSync('php', ['-v']).error !== undefined, 'chromium or php is not installed')
  const example = spawn(process.execPath, ARGS, { env: { ...process.env, PORT: '0' } })
  onTestFinished(() => example.kill())
  let output = ''
  for (const stream of [example.stdout, example.stderr]) stream.on('data', (text) => (output += text))
  await vi.waitFor(() => expect(output).toContain('PHP alone'), { timeout: 60_000 })
  const [url, phpUrl] = output.match(/http:\/\/[\d.:]+/g)

  const browser = await chromium.launch({ executablePath })
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ httpCredentials: { username: 'baker', password: 'caramel' } })
  for (const cake of ['Dobos torte', 'Krémes']) {
    await page.goto(url)
    await page.getByRole('link', { name: cake }).click()
    await page.getByRole('button').click()
    await page.waitForURL('**/cart')
  }
  await page.getByText("Dobos filled the cart's badge.").waitFor()
  expect(await page.innerText('#badge')).toBe('2 · €50')

  expect((await fetch(`${url}/admin/orders`)).status).toBe(401)
  await page.goto(`${url}/admin/orders`)
  expect(await page.innerText('main')).toContain('no orders today, baker')

  example.kill('SIGINT')
  expect(await once(example, 'close')).toEqual([0, null])
  expect(output).toMatch(/2 × CartController::add/)
  expect(output).not.toContain('CartController::summary')
  await vi.waitFor(() => expect(fetch(phpUrl)).rejects.toThrow())
})

test('without PHP, it says so', () => {
  const { status, stderr } = spawnSync(process.execPath, ARGS, { env: { PATH: '/nowhere' }, encoding: 'utf8' })
  expect([status, stderr]).toEqual([1, expect.stringContaining('The example needs PHP 8')])
})

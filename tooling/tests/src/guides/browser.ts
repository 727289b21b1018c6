import { chromium, type Page } from 'playwright-core'
import { onTestFinished, type TestContext } from 'vitest'
import { executablePath } from '../chromium.ts'

/** Opens a page in Chromium until the test ends. Skips the test if there is no Chromium. */
export async function openPage({ skip }: TestContext, baseURL: string): Promise<Page> {
  skip(!executablePath, 'chromium is not installed')
  const browser = await chromium.launch({ executablePath })
  onTestFinished(() => browser.close())
  return (await browser.newContext({ baseURL })).newPage()
}

import { readdirSync } from 'node:fs'
import { Server } from '@dobos/core'
import { listen } from '@dobos/node'
import supertest from 'supertest'
import { onTestFinished } from 'vitest'
import { memoryLogger, temporaryFolder } from '#testing'
import createApp from '../src/application.ts'

export const GIF = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64')
export const PASSWORD = 'six thin layers!'

/** Serves the demo until the test ends. */
export async function open({ dataFolder = temporaryFolder(), ...settings } = {}) {
  const logger = memoryLogger()
  const server = new Server(await createApp({ dataFolder, logger, ...settings }))
  const { url, close } = await listen(server, { port: 0 })
  onTestFinished(() => close())
  const photos = () => readdirSync(`${dataFolder}/photos`)
  return { server, url, close, client: browser(url), dataFolder, logs: logger.lines, photos }
}

/** Gives a client that asks for HTML and keeps its cookies. */
export function browser(url) {
  return supertest.agent(url).set('accept', 'text/html')
}

/** Gives a client that is logged in as a new member. */
export async function signUp(url, name) {
  const client = browser(url)
  await client.post('/sign-up').type('form').send({ name, password: PASSWORD }).expect(303)
  return client
}

export async function createToken(member) {
  await member.post('/account/token').expect(303)
  return /id="token">(.+?)</.exec((await member.get('/account')).text)[1]
}

export function hiddenFields({ text }) {
  const inputs = text.matchAll(/type="hidden" name="(\w+)" value="(.*?)"/g)
  return Object.fromEntries([...inputs].map((match) => match.slice(1)))
}

/** Opens an event stream, and gives a function that waits for its next event. It gives undefined at the end. */
export async function openEvents(url, headers = {}) {
  const controller = new AbortController()
  const { body } = await fetch(url, { headers, signal: controller.signal })
  onTestFinished(() => controller.abort())
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  let text = ''
  return async () => {
    while (!/data:.*\n\n/s.test(text)) {
      const { done, value } = await reader.read()
      if (done) return undefined
      text += value
    }
    const end = text.indexOf('\n\n', text.indexOf('data:')) + 2
    const event = text.slice(0, end)
    text = text.slice(end)
    return event
  }
}

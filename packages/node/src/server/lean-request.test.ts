import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { finished } from 'node:stream/promises'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { serve } from '#testing'

const handlers = {
  'at once': (_request, response) => response.withText('hi'),
  later: (_request, response) => setImmediate(response.withText('hi')),
}

const readers = {
  'listens for end': (incoming) => once(incoming, 'end'),
  'listens for close': (incoming) => once(incoming, 'close'),
  'resumes first, and listens then': (incoming) => once(incoming.resume(), 'end'),
  'reads it after the answer': (incoming, outgoing) => once(outgoing, 'close').then(() => text(incoming)),
  'listens once the answer is out': (incoming, outgoing) =>
    new Promise((resolve) => outgoing.on('finish', () => incoming.on('end', resolve))),
  'asks long after the answer': (incoming) => setTimeout(30).then(() => finished(incoming)),
}

for (const [when, handler] of Object.entries(handlers)) {
  test.each(Object.keys(readers))(`a request that is answered ${when} ends for a program that %s`, async (name) => {
    const { url, nodeServer } = await serve({ handler })
    const ended = new Promise((resolve) => {
      nodeServer.on('request', (incoming, outgoing) => resolve(readers[name](incoming, outgoing).then(() => incoming)))
    })
    expect(await (await fetch(url)).text()).toBe('hi')
    expect((await ended).readableEnded).toBe(true)
  })
}

// Node 26 has a short way to end such a request, and does not resume it.
const resumesEveryRequest = Number.parseInt(process.versions.node, 10) < 26

test.runIf(resumesEveryRequest)(
  'a request without a body is not wound down when nobody listens, and one with a body is',
  async () => {
    const { url, nodeServer } = await serve({ handler: handlers.later })
    const requests = []
    nodeServer.on('request', (incoming) => requests.push(incoming))
    for (const init of [{}, { method: 'POST', body: 'unread' }, {}]) await (await fetch(url, init)).text()
    expect(requests.map((incoming) => incoming.readableEnded)).toEqual([false, true, false])
  },
)

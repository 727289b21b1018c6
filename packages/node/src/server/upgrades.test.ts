import { once } from 'node:events'
import { createServer as createNodeServer } from 'node:http'
import { connect } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { ForbiddenError, NotFoundError } from '@dobos/http'
import { canSwitchProtocols, switchProtocols } from '@dobos/http/adapter'
import express from 'express'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createServer, sendRaw, serve } from '#testing'
import { acceptUpgrades, toListener } from '../index.ts'

const upgrade = (path, protocol = 'websocket', connection = 'upgrade, close') =>
  `GET ${path} HTTP/1.1\r\nHost: x\r\nConnection: ${connection}\r\nUpgrade: ${protocol}\r\n\r\n`
const greet = (request, response, cancel) =>
  switchProtocols(request, response, { protocol: 'websocket', open: (socket) => socket.end('ours'), cancel })

test('only a WebSocket handshake is offered', async () => {
  const { port } = await serve({ handler: (request, response) => response.withJson(canSwitchProtocols(request)) })
  expect(await sendRaw(port, upgrade('/', 'WebSocket'))).toMatch(/true$/)
  expect(await sendRaw(port, upgrade('/', 'h2c'))).toMatch(/false$/)
  expect(await sendRaw(port, upgrade('/').replace('1.1', '1.0'))).toMatch(/false$/)
  expect(await sendRaw(port, upgrade('/').replace('GET', 'POST'))).toMatch(/false$/)
})

test("offering upgrades does not start Node's timer for each response", async () => {
  expect((await serve({})).nodeServer.keepAliveTimeout).toBe(0)
})

test('a switch is cancelled when a layer replaces the 101, and not when it is sent', async () => {
  const cancel = vi.fn()
  const veto = async (request, response, next) => {
    const answer = await next(request, response)
    return request.path === '/veto' ? response.withStatus(403) : answer
  }
  const { port } = await serve({ layers: [veto], handler: (request, response) => greet(request, response, cancel) })
  expect(await sendRaw(port, upgrade('/'))).toMatch(/^HTTP\/1.1 101 .*ours$/s)
  expect(cancel).not.toHaveBeenCalled()
  expect(await sendRaw(port, upgrade('/veto'))).toMatch(/^HTTP\/1.1 403 .*\r\n\r\n$/s)
  expect(cancel).toHaveBeenCalledOnce()
})

test.each(['destroy', 'resetAndDestroy'])(
  'a client that leaves by %s aborts the signal and the switch',
  async (leave) => {
    const cancel = vi.fn()
    const { port, logs } = await serve({
      async handler(request, response) {
        client[leave]()
        await once(request.signal, 'abort')
        return greet(request, response, cancel)
      },
    })
    const client = connect(port, '127.0.0.1')
    client.write(upgrade('/'))
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce(), 10_000)
    expect(logs).toEqual([])
  },
)

test('shutdown does not wait for a connection that is idle after a declined handshake', async () => {
  const { port, close, logs } = await serve({ handler: (_, response) => response.withText('plain') })
  const client = connect(port, '127.0.0.1')
  client.write(upgrade('/', 'websocket', 'upgrade'))
  await once(client, 'data')
  await Promise.all([close({ timeout: 60_000 }), once(client, 'close')])
  expect(logs).toEqual([])
})

test("acceptUpgrades works once on a server of one's own, and refuses anything else", async () => {
  const nodeServer = acceptUpgrades(acceptUpgrades(createNodeServer(toListener(createServer({ handler: greet })))))
  await once(nodeServer.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => nodeServer.close())
  expect(await sendRaw(nodeServer.address().port, upgrade('/'))).toMatch(/^HTTP\/1.1 101 .*\r\n\r\nours$/s)
  expect(() => acceptUpgrades(express())).toThrow("Node's own server")
})

test("without socket routes, the program's own listener has every upgrade to itself while it is there", async () => {
  const handler = vi.fn(greet)
  const { port, nodeServer } = await serve({ handler })
  const listener = (_, socket) => setTimeout(50).then(() => socket.end('theirs'))
  expect(nodeServer.on('upgrade', listener).listeners('upgrade')).toEqual([listener])
  expect(await sendRaw(port, upgrade('/'))).toBe('theirs')
  expect(handler).not.toHaveBeenCalled()
  nodeServer.off('upgrade', listener)
  expect(await sendRaw(port, upgrade('/'))).toMatch(/ours$/)
})

describe("with acceptUpgrades beside the program's own listener", () => {
  async function serveBoth() {
    const seen = []
    const finished = []
    const running = await serve({
      handler(request, response) {
        seen.push(request.path)
        request.onFinish(() => finished.push(request.path))
        if (request.path === '/ours') return greet(request, response)
        if (request.path.includes('page')) return response.withBody(new Blob(['page']))
        throw request.path.includes('guarded') ? new ForbiddenError() : new NotFoundError()
      },
    })
    acceptUpgrades(running.nodeServer).on('upgrade', async ({ url }, socket) => {
      if (url.startsWith('/slow')) await setTimeout(50)
      if (/^\/(own|slow)/.test(url)) socket.end('theirs')
    })
    return { ...running, seen, finished }
  }

  test('what that listener takes at once reaches no layer', async () => {
    const { port, seen } = await serveBoth()
    expect([await sendRaw(port, upgrade('/own')), await sendRaw(port, upgrade('/own', 'h2c'))]).toEqual([
      'theirs',
      'theirs',
    ])
    expect(seen).toEqual([])
  })

  test.each(['/slow', '/slow-page', '/slow-guarded'])('it may take %s later, whatever the layers say', async (path) => {
    const { port, seen, finished } = await serveBoth()
    expect(await sendRaw(port, upgrade(path))).toBe('theirs')
    await vi.waitFor(() => expect(finished).toEqual(seen), 10_000)
  })

  test('what it leaves is accepted or refused by the layers', async () => {
    const { port } = await serveBoth()
    expect(await sendRaw(port, upgrade('/ours'))).toMatch(/^HTTP\/1.1 101 .*\r\n\r\nours$/s)
    expect(await sendRaw(port, upgrade('/guarded'))).toMatch(/^HTTP\/1.1 403 .*Forbidden\n$/s)
  })
})

test('a handshake does not hold up the large response ahead of it', async () => {
  const handler = (request, response) =>
    request.path === '/large' ? response.withBody(new Uint8Array(2 ** 24)) : greet(request, response)
  const { port } = await serve({ handler })
  const text = await sendRaw(port, `GET /large HTTP/1.1\r\nHost: x\r\n\r\n${upgrade('/')}`)
  expect(text.slice(2 ** 24)).toMatch(/\0HTTP\/1.1 101 .*ours$/s)
})

import { once } from 'node:events'
import { BodyParserMiddleware } from '@dobos/body-parser'
import { toHono } from '@dobos/fetch'
import { listen, toConnect, toFastify } from '@dobos/node'
import { Router, RoutingMiddleware } from '@dobos/routing'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { createServer, memoryLogger } from '#testing'
import { openApiHandler, validated } from './index.ts'

function routing() {
  const schemas = {
    params: z.object({ id: z.coerce.number() }),
    body: z.object({ name: z.string() }),
    responses: { 200: z.object({ id: z.number() }) },
  }
  const router = new Router((routes) => {
    routes.post(
      '/cakes/{id}',
      validated(schemas, (_request, response, { params, body }) => response.withJson({ ...params, ...body })),
    )
    routes.post(
      '/photos',
      validated({ files: { photo: {} } }, (_request, response, { files }) => response.withJson(files.photo.size)),
    )
    routes.get('/docs', openApiHandler({ title: 'Bakery', version: '1' }))
  })
  return new RoutingMiddleware({ router })
}

const clientOf = (origin) => (path, init) => fetch(`${origin}/shop${path}`, init)
const json = (value) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(value),
})

async function serveExpress(app) {
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return clientOf(`http://127.0.0.1:${server.address().port}`)
}

const HOSTS = {
  async Dobos(layers, { logger, debug }) {
    const server = createServer({ layers, debug, base: '/shop' })
    logger.lines = server.logs
    const running = await listen(server, { port: 0 })
    onTestFinished(() => running.close({ timeout: 100 }))
    return clientOf(`http://127.0.0.1:${running.port}`)
  },
  Express: (layers, options) => serveExpress(express().use('/shop', toConnect(layers, options))),
  async Fastify(layers, options) {
    const fastify = Fastify({ forceCloseConnections: true })
    onTestFinished(() => fastify.close())
    await fastify.register(
      async (shop) => {
        await shop.register(toFastify(layers, options))
        shop.setNotFoundHandler((_request, reply) => reply.code(404).send())
      },
      { prefix: '/shop' },
    )
    return clientOf(await fastify.listen({ port: 0, host: '127.0.0.1' }))
  },
  async Hono(layers, options) {
    const middleware = toHono(layers, options)
    await middleware.ready
    const app = new Hono().use('/shop/*', middleware)
    return (path, init) => app.request(`/shop${path}`, init)
  },
}

describe.each(Object.entries(HOSTS))('%s', (name, start) => {
  test('validates, refuses, reports in debug and describes', async () => {
    const logger = memoryLogger()
    const ask = await start([new BodyParserMiddleware(), routing()], { debug: true, logger })
    expect(await (await ask('/cakes/7', json({ name: 'Dobos' }))).json()).toEqual({ id: 7, name: 'Dobos' })
    expect(logger.lines).toEqual([expect.stringContaining('#/name is sent, but is not in the schema')])

    for (const [init, pointer] of [
      [json({ name: 1 }), '#/name'],
      [{ method: 'POST' }, '#'],
    ]) {
      const refusal = await ask('/cakes/7', init)
      expect([refusal.status, refusal.headers.get('content-type')]).toEqual([422, 'application/problem+json'])
      expect((await refusal.json()).errors).toMatchObject([{ in: 'body', pointer }])
    }
    expect((await ask('/cakes/7', { method: 'POST', body: 'Dobos' })).status).toBe(415)

    const body = new FormData()
    body.append('photo', new Blob(['abc']), 'a.png')
    expect(await (await ask('/photos', { method: 'POST', body })).json()).toBe(3)
    expect((await (await ask('/docs')).json()).servers).toEqual([{ url: '/shop' }])
  })

  if (name === 'Express') return
  test('does not start without a body parser', async () => {
    await expect(start([routing()], { logger: memoryLogger() })).rejects.toThrow('no layer parses one')
  })
})

test("Express's own parser is enough, and without any the error says what to add", async () => {
  const parsing = await serveExpress(express().use(express.json()).use('/shop', toConnect(routing())))
  expect(await (await parsing('/cakes/7', json({ name: 'Dobos' }))).json()).toEqual({ id: 7, name: 'Dobos' })

  const report = (error, _req, res, _next) => res.status(500).send(error.message)
  const bare = await serveExpress(express().use('/shop', toConnect(routing())).use(report))
  expect(await (await bare('/cakes/7', json({ name: 'Dobos' }))).text()).toContain('put BodyParserMiddleware ahead')
})

// Runs many kinds of handler with and without a layer that does nothing. The client must get the same bytes, and the
// handler must observe the same. A handler that waits for the client to have a chunk shows that none is held back.
import { EventEmitter, once } from 'node:events'
import { request as sendRequest } from 'node:http'
import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import fastifyCompress from '@fastify/compress'
import fastifyCookie from '@fastify/cookie'
import compression from 'compression'
import express5 from 'express'
import express4 from 'express4'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { stream as honoStream } from 'hono/streaming'
import { Hono as Hono4 } from 'hono4'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import {
  copyBody,
  IDLE_LAYERS,
  NODE_HOSTS,
  onExpress,
  onFastify,
  onHono,
  onKoa,
  onMiddie,
  serve,
} from './frameworks.js'

/** The request under way: what its handler has noted, and what its client has received. */
let visit = {}
const note = (...values) => void visit.notes.push(values)
const received = async (text) => {
  const { events } = visit
  while (!visit.text.includes(text)) await once(events, 'data')
}
const attempt = (action) => {
  try {
    note(typeof action())
  } catch (error) {
    note(error.code ?? error.message)
  }
}
const tick = () => new Promise(setImmediate)
const BIG = Buffer.alloc(2 ** 17, 'x')

const NODE_HANDLERS = {
  text: (res) => res.end('café'),
  empty: (res) => res.end(),
  encoded: (res) => res.end('636166', 'hex'),
  big: (res) => res.end(BIG),
  later: (res) => tick().then(() => res.end('later')),
  noContent: (res) => res.writeHead(204).end(),
  notModified: (res) => res.writeHead(304, { ETag: '"1"' }).end(),
  ownReason: (res) => res.writeHead(202, 'Baking', { 'X-Mixed-Case': 'a', 'Content-Length': 2 }).end('ok'),
  unusualStatus: (res) => res.writeHead(799).end('odd'),
  repeatedHeaders: (res) => res.setHeader('Link', ['</a>', '</b>']).setHeader('Set-Cookie', ['a=1', 'b=2']).end(),
  headerList: (res) => res.writeHead(200, ['X-A', '1', 'X-B', '2']).end(),
  chunks(res) {
    note(res.write('a'), res.write(Buffer.from('bc')), res.headersSent)
    res.end('d')
  },
  trailers(res) {
    res.setHeader('Trailer', 'X-Sum').write('a')
    res.addTrailers({ 'X-Sum': '1' })
    res.end()
  },
  earlyHints(res) {
    res.writeEarlyHints({ link: '</a.css>; rel=preload' })
    res.end('page')
  },
  async flushedHead(res) {
    res.setHeader('x-first', 'head').flushHeaders()
    await received('x-first')
    res.end('body')
  },
  async events(res) {
    res.writeHead(200, { 'content-type': 'text/event-stream' })
    for (const event of ['one', 'two']) {
      res.write(`data: ${event}\n\n`)
      await received(event)
    }
    res.end()
  },
  async backPressure(res) {
    for (let round = 0; round < 3; round++) {
      note(res.write(BIG), res.writableNeedDrain)
      await once(res, 'drain')
    }
    res.end()
  },
  bigWriteThenPipe(res) {
    res.write(BIG)
    Readable.from(['tail']).pipe(res)
  },
  pipeline: (res) => pipeline(Readable.from(['a', 'b']), res).then(() => note('piped')),
  callbacks(res) {
    res.write('a', () => note('written'))
    res.on('finish', () => note('finish', res.writableFinished)).end('b', () => note('ended'))
  },
  stateAfterEnd(res) {
    note(res.headersSent, res.writableEnded)
    note(res.end('a') === res, res.headersSent, res.writableEnded, res.statusCode)
  },
  tooLate(res) {
    res.end('first')
    res.statusCode = 500
    attempt(() => res.setHeader('x-late', '1'))
    attempt(() => res.appendHeader('x-late', '1'))
    attempt(() => res.removeHeader('x-late'))
    attempt(() => res.writeHead(404))
  },
  writeAfterEnd(res) {
    res.on('error', (error) => note(error.code)).end('first')
    res.write('second')
  },
  invalidCalls(res) {
    attempt(() => res.writeHead(1000))
    attempt(() => res.write(7))
    res.end('still fine')
  },
  async breaksOff(res) {
    res.write('half')
    await received('half')
    res.destroy()
  },
  lateReason(res) {
    res.end('first')
    res.statusMessage = 'Late'
  },
  closesSocket(res, req) {
    res.end('bye')
    req.socket.destroy()
  },
  endsSocket(res, req) {
    res.end('bye')
    req.socket.end()
  },
  echo: (res, req) => req.pipe(res),
  request(res, req) {
    note(req.method, req.url, req.headers, req.rawHeaders)
    res.end()
  },
}

const EXPRESS_HANDLERS = {
  json: (res) => res.status(201).json({ a: 'é' }),
  cookies: (res) => res.cookie('a', '1').cookie('b', '2').vary('Origin').redirect('/elsewhere'),
  file: (res) => res.sendFile(import.meta.filename, { dotfiles: 'allow' }),
  compressed: (res) => res.send('x'.repeat(5000)),
  sendsTwice(res) {
    res.send('first')
    attempt(() => res.send('second'))
  },
  throws() {
    throw Object.assign(new Error('No.'), { status: 418, stack: 'No.' })
  },
  // Express closes the socket when a handler throws after its answer.
  sendsTwiceUncaught(res) {
    res.send('first')
    res.send('second')
  },
  body: (res, req) => res.json(req.body),
  notFound: (_res, req) => req.next(),
}

const FASTIFY_HANDLERS = {
  json: async () => ({ a: 'é' }),
  buffer: (reply) => reply.code(201).send(BIG),
  compressed: (reply) => reply.send('x'.repeat(5000)),
  nothing: (reply) => reply.code(204).send(),
  stream: (reply) => reply.send(Readable.from(['a', 'b'])),
  webStream: (reply) => reply.send(new Blob(['a']).stream()),
  webResponse: () => new Response('web', { status: 202, headers: { 'x-web': '1' } }),
  failingStream: (reply) =>
    reply.send(
      new Readable({
        read() {
          this.destroy(new Error('No.'))
        },
      }),
    ),
  cookies: (reply) => reply.setCookie('a', '1').header('set-cookie', 'b=2').redirect('/elsewhere'),
  trailer: (reply) => reply.trailer('x-sum', async () => '1').send('a'),
  async sendsWithoutReturning(reply) {
    reply.send('first')
    note(reply.sent)
  },
  sendsTwice(reply) {
    reply.send('first')
    reply.code(500).header('x-late', '1').send('second')
  },
  changesHeadersTooLate(reply) {
    reply.header('x-kept', '1').send('first')
    reply.removeHeader('x-kept').type('text/html')
  },
  async throwsAfterSending(reply) {
    reply.send('first')
    throw new Error('No.')
  },
  throws: () => Promise.reject(Object.assign(new Error('No.'), { statusCode: 418 })),
  body: (_reply, request) => request.body ?? 'none',
  notFound: (reply) => reply.callNotFound(),
}

const KOA_HANDLERS = {
  json: (ctx) => Object.assign(ctx, { status: 201, body: { a: 'é' } }),
  buffer: (ctx) => Object.assign(ctx, { body: BIG }),
  nothing: (ctx) => Object.assign(ctx, { body: null }),
  statusOnly: (ctx) => Object.assign(ctx, { status: 202 }),
  stream: (ctx) => Object.assign(ctx, { body: Readable.from(['a', 'b']) }),
  blob: (ctx) => Object.assign(ctx, { body: new Blob(['a']) }),
  webResponse: (ctx) => Object.assign(ctx, { body: new Response('web', { status: 202 }) }),
  cookies: (ctx) => ctx.cookies.set('a', '1').set('b', '2') && ctx.redirect('/elsewhere'),
  async flushedHead(ctx) {
    ctx.status = 200
    ctx.set('x-first', 'head')
    ctx.flushHeaders()
    await received('x-first')
    ctx.body = Readable.from(['body'])
  },
  throws: (ctx) => ctx.throw(418, 'No.', { headers: { 'x-why': 'tea' } }),
  notFound() {},
}

const HONO_HANDLERS = {
  json: (c) => c.json({ a: 'é' }, 201),
  buffer: (c) => c.body(BIG),
  nothing: (c) => c.body(null, 204),
  own: () => new Response('own', { status: 202, statusText: 'Baking' }),
  immutable: () => Response.redirect('http://localhost/elsewhere'),
  cookies: (c) => c.text('a', 200, { 'set-cookie': ['a=1', 'b=2'] }),
  events: (c) =>
    honoStream(c, async (out) => {
      for (const event of ['one', 'two']) await out.write(event).then(() => received(event))
    }),
  throws: () => Promise.reject(new Error('No.')),
  refuses: () => Promise.reject(new HTTPException(401, { message: 'No.' })),
  body: async (c) => c.text(await c.req.text()),
  request: (c) => c.json([c.req.url, c.req.path, c.req.header()]),
  notFound: (c) => c.notFound(),
}

const nameOf = (url) => url.slice(1)
const expressApp = (express, layers, before, after = []) =>
  [...after, express.json()]
    .reduce((app, middleware) => app.use(middleware), onExpress(express, layers, ...before))
    .use((req, res) => void EXPRESS_HANDLERS[nameOf(req.url)](res, req))
const fastifyRoutes = async (app) => {
  await app.register(fastifyCookie).register(fastifyCompress)
  for (const [name, handler] of Object.entries(FASTIFY_HANDLERS)) {
    app.route({ method: ['GET', 'POST'], url: `/${name}`, handler: (request, reply) => handler(reply, request) })
  }
}
const honoRoutes = (app) =>
  app.onError((error, c) => c.text(error.message, 500)).all('/:name', (c) => HONO_HANDLERS[c.req.param('name')](c))

const SUBJECTS = [
  ...Object.entries(NODE_HOSTS).map(([name, host]) => [
    `Node's response in ${name}`,
    NODE_HANDLERS,
    (layers) => host(layers, (req, res) => void NODE_HANDLERS[nameOf(req.url)](res, req)),
  ]),
  ['Express 4', EXPRESS_HANDLERS, (layers) => expressApp(express4, layers, [])],
  ['Express 5', EXPRESS_HANDLERS, (layers) => expressApp(express5, layers, [])],
  ['Express, compression first', EXPRESS_HANDLERS, (layers) => expressApp(express5, layers, [compression()])],
  ['Express, compression last', EXPRESS_HANDLERS, (layers) => expressApp(express5, layers, [], [compression()])],
  ['Fastify', FASTIFY_HANDLERS, (layers) => onFastify(layers, fastifyRoutes)],
  ['Fastify with middie', FASTIFY_HANDLERS, (layers) => onMiddie(layers, fastifyRoutes)],
  ['Koa', KOA_HANDLERS, (layers) => onKoa(layers, (ctx) => KOA_HANDLERS[nameOf(ctx.url)](ctx))],
  ['Hono 4', HONO_HANDLERS, (layers) => onHono(new Hono4(), layers, honoRoutes)],
  ['Hono 5', HONO_HANDLERS, (layers) => onHono(new Hono(), layers, honoRoutes)],
]

/** Handlers that wait for a body, or for room, which an answer to HEAD does not have. */
const NEEDS_BODY = ['events', 'backPressure', 'breaksOff', 'trailers', 'trailer', 'failingStream', 'webResponse']

async function record(port, method, name) {
  visit = { notes: [], text: '', events: new EventEmitter() }
  const current = visit
  const body = method === 'POST' ? 'Content-Type: application/json\r\nContent-Length: 7\r\n\r\n{"a":1}' : '\r\n'
  const socket = connect(port, '127.0.0.1').setEncoding('latin1')
  socket.write(
    `${method} /${name} HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip\r\nConnection: close\r\n${body}`,
  )
  socket.on('data', (text) => {
    current.text += text
    current.events.emit('data')
  })
  await once(socket, 'close')
  await tick()
  const text = current.text.replace(/^date: .*\r\n/gim, '').replace(/x{100,}/g, (run) => `x * ${run.length}`)
  return { text, notes: current.notes }
}

describe.each(SUBJECTS)('%s', (_, handlers, build) => {
  const servers = {}
  beforeAll(async () => {
    for (const [name, layer] of Object.entries({ control: undefined, ...IDLE_LAYERS })) {
      servers[name] = await serve(build(layer), { keep: true })
    }
  })
  afterAll(() => {
    for (const server of Object.values(servers)) server.close()
  })

  test.each(Object.keys(handlers))('%s', async (name) => {
    const methods =
      name === 'echo' || name === 'body' ? ['POST'] : NEEDS_BODY.includes(name) ? ['GET'] : ['GET', 'HEAD']
    for (const method of methods) {
      const expected = await record(servers.control.port, method, name)
      expect(expected.text).toMatch(/^HTTP\/1.1 /)
      for (const layer of Object.keys(IDLE_LAYERS)) {
        expect(await record(servers[layer].port, method, name), `${method} with a layer that ${layer}`).toEqual(
          expected,
        )
      }
    }
  })
})

const get = async (port, headers) =>
  (await once(sendRequest({ host: '127.0.0.1', port, headers }).end(), 'response'))[0]

describe.each(Object.entries({ ...IDLE_LAYERS, 'copies the body': copyBody }))('with a layer that %s', (_, layer) => {
  test('an event that is flushed through compression arrives before the next one is written', async () => {
    visit = { text: '', events: new EventEmitter() }
    const app = onExpress(express5, layer, compression({ threshold: 0 })).use(async (_req, res) => {
      res.type('text/plain')
      for (const event of ['one', 'two', 'three']) {
        res.write(event)
        res.flush()
        await received(event)
      }
      res.end()
    })
    const response = await get((await serve(app)).port, { 'accept-encoding': 'gzip' })
    for await (const chunk of response.pipe(createGunzip())) {
      visit.text += chunk
      visit.events.emit('data')
    }
    expect(visit.text).toBe('onetwothree')
  })

  test.each([
    ['alone', []],
    ['behind compression', [compression({ level: 0 })]],
  ])('a slow client holds back a large write and a piped file, %s', async (_, outer) => {
    let pieces = 0
    const app = onExpress(express5, layer, ...outer).use((_req, res) => {
      res.type('text/plain').write(Buffer.alloc(8 * 2 ** 20))
      function* file() {
        while (pieces++ < 400) yield Buffer.alloc(2 ** 16)
      }
      Readable.from(file(), { highWaterMark: 1 }).pipe(res)
    })
    const response = await get((await serve(app)).port, { 'accept-encoding': 'gzip' })
    for (let turn = 0; turn < 200; turn++) await tick()
    expect(pieces).toBeLessThan(300)
    let size = 0
    for await (const chunk of outer.length > 0 ? response.pipe(createGunzip()) : response) size += chunk.length
    expect(size).toBe(8 * 2 ** 20 + 400 * 2 ** 16)
  })

  test.each(Object.entries(NODE_HOSTS))('a handler in %s learns that its client has left', async (_, host) => {
    const calls = []
    const watch = (request, response, next) => {
      request.onFinish(() => calls.push('clean-up'))
      return next(request, response)
    }
    const listener = host([watch, layer], (_req, res) => res.on('close', () => calls.push('close')).write('first'))
    const response = await get((await serve(listener)).port)
    await once(response, 'data')
    response.destroy()
    await vi.waitFor(() => expect(calls.toSorted()).toEqual(['clean-up', 'close']))
  })
})

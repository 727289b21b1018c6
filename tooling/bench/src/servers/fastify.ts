import Fastify from 'fastify'
import { address, layerHeaders, sections, variant, webroot, workload } from '../contender.ts'
import { HEADER_LAYERS } from '../header-layers.ts'
import type { Order } from '../workloads.ts'

type Route = { Params: { id: string } }

const app = Fastify()
const schema = { response: { 200: { type: 'object', properties: { id: { type: 'string' } } } } }

if (workload === 'static') await app.register(import('@fastify/static'), { root: webroot })
const layer = HEADER_LAYERS[variant ?? '']
if (layer) await app.register((await import('@dobos/node')).toFastify(layer))
for (const name of layerHeaders) {
  if (workload === 'async') {
    app.addHook('onSend', async (_request, reply, payload) => {
      reply.header(name, 'on')
      return payload
    })
  } else {
    app.addHook('onRequest', (_request, reply, done) => {
      reply.header(name, 'on')
      done()
    })
  }
}
if (workload === 'post') {
  app.post<{ Body: Order }>('/orders', { schema }, (request, reply) => {
    reply.send({ id: request.body.id })
  })
}
for (const section of sections) {
  const path = `/${section}/:id`
  if (workload === 'mixed') {
    app.get<Route>(path, { schema }, async (request) => ({ id: request.params.id }))
  } else {
    app.get<Route>(path, { schema }, (request, reply) => {
      reply.send({ id: request.params.id })
    })
  }
}

await app.listen(address)

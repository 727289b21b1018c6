import Fastify from 'fastify'
import { address, workload } from '../contender.ts'
import { LAYER_HEADERS, SECTIONS } from '../workloads.ts'

const app = Fastify()
const schema = { response: { 200: { type: 'object', properties: { id: { type: 'string' } } } } }

for (const name of workload === 'hello' ? [] : LAYER_HEADERS) {
  app.addHook('onRequest', (_request, reply, done) => {
    reply.header(name, 'on')
    done()
  })
}
for (const section of workload === 'hello' ? ['cakes'] : SECTIONS) {
  app.get<{ Params: { id: string } }>(`/${section}/:id`, { schema }, (request, reply) => {
    reply.send({ id: request.params.id })
  })
}

await app.listen(address)

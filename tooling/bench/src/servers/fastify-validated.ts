import Fastify from 'fastify'
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod'
import { address } from '../contender.ts'
import { Order } from '../order-schema.ts'

const app = Fastify().setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)

app.withTypeProvider<ZodTypeProvider>().post('/orders', { schema: { body: Order } }, (request, reply) => {
  reply.send({ id: request.body.id })
})

await app.listen(address)

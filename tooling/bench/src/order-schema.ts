import { z } from 'zod'

/** What each contender of `validated` checks. None has a response schema, which only Fastify would run in production. */
export const Order = z.object({
  id: z.string().min(1),
  items: z
    .array(
      z.object({
        id: z.int(),
        name: z.string().min(1).max(80),
        price: z.number().positive(),
        tags: z.array(z.string()),
      }),
    )
    .max(100),
})

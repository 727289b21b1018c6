import { serve } from '@hono/node-server'
import { zValidator } from '@hono/zod-validator'
import { Hono } from 'hono'
import { address } from '../contender.ts'
import { Order } from '../order-schema.ts'

const app = new Hono().post('/orders', zValidator('json', Order), (c) => c.json({ id: c.req.valid('json').id }))

serve({ fetch: app.fetch, port: address.port, hostname: address.host })

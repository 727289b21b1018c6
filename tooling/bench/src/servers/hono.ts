import { Hono } from 'hono'
import { address, layerHeaders, sections, serveOnBun, webroot, workload } from '../contender.ts'
import type { Order } from '../workloads.ts'

const app = new Hono()

if (workload === 'static') app.use((await import('@hono/node-server/serve-static')).serveStatic({ root: webroot }))
for (const name of layerHeaders) {
  if (workload === 'async') {
    app.use(async (c, next) => {
      await next()
      c.res.headers.set(name, 'on')
    })
  } else {
    app.use((c, next) => {
      c.header(name, 'on')
      return next()
    })
  }
}
if (workload === 'post') app.post('/orders', async (c) => c.json({ id: (await c.req.json<Order>()).id }))
for (const section of sections) {
  if (workload === 'mixed') app.get(`/${section}/:id`, async (c) => c.json({ id: c.req.param('id') }))
  else app.get(`/${section}/:id`, (c) => c.json({ id: c.req.param('id') }))
}

if (workload === 'bun') serveOnBun(app.fetch)
else (await import('@hono/node-server')).serve({ fetch: app.fetch, port: address.port, hostname: address.host })

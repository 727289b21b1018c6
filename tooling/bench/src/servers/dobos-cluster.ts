import cluster from 'node:cluster'
import { fileURLToPath } from 'node:url'

// Runs the contender `dobos` in as many processes as WORKERS says. They end with this one.
cluster.setupPrimary({ exec: fileURLToPath(new URL('dobos.js', import.meta.url)) })
for (let count = 0; count < Number(process.env.WORKERS); count++) cluster.fork()

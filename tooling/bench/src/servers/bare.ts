import { createServer } from 'node:http'
import { address, workload } from '../contender.ts'
import { LAYER_HEADERS, SECTIONS } from '../workloads.ts'

const sections = new Set(workload === 'hello' ? ['cakes'] : SECTIONS)
const layerHeaders = workload === 'hello' ? [] : LAYER_HEADERS.flatMap((name) => [name, 'on'])

// As little as a correct answer takes: headers go in one flat array, which is Node's fastest form.
createServer((request, response) => {
  const url = request.url as string
  const slash = url.indexOf('/', 1)
  if (!sections.has(url.slice(1, slash))) return void response.writeHead(404).end()
  const body = JSON.stringify({ id: url.slice(slash + 1) })
  const length = `${Buffer.byteLength(body)}`
  response.writeHead(200, [
    ...layerHeaders,
    'content-type',
    'application/json; charset=utf-8',
    'content-length',
    length,
  ])
  response.end(body)
}).listen(address)

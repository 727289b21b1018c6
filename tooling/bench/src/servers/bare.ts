import { address, layerHeaders, sections, workload } from '../contender.ts'
import { APP_HEADERS, FILE } from '../workloads.ts'

// An import would also load Node's fetch, and so slow the baseline's start.
const { createServer } = process.getBuiltinModule('node:http')

const known = new Set(sections)
const headers = workload === 'app' ? Object.entries(APP_HEADERS).flat() : layerHeaders.flatMap((name) => [name, 'on'])
const file = Buffer.from(FILE.text)
const fileHeaders = ['content-type', 'text/css; charset=utf-8', 'content-length', `${file.length}`]

// Node's default settings, and as little as a correct answer takes. Headers go in one flat array, which is Node's fastest form.
createServer((request, response) => {
  const url = request.url as string
  if (workload === 'static') return void response.writeHead(200, fileHeaders).end(file)
  const slash = url.indexOf('/', 1)
  if (!known.has(url.slice(1, slash))) return void response.writeHead(404).end()
  const body = JSON.stringify({ id: url.slice(slash + 1) })
  const length = `${Buffer.byteLength(body)}`
  response.writeHead(200, [...headers, 'content-type', 'application/json; charset=utf-8', 'content-length', length])
  response.end(body)
}).listen(address)

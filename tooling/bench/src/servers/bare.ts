import type { ServerResponse } from 'node:http'
import { address, layerHeaders, sections, workload } from '../contender.ts'
import { APP_HEADERS, FILE } from '../workloads.ts'

// An import would also load Node's fetch, and so slow the baseline's start.
const { createServer } = process.getBuiltinModule('node:http')

const known = new Set(sections)
const headers = workload === 'app' ? Object.entries(APP_HEADERS).flat() : layerHeaders.flatMap((name) => [name, 'on'])
const file = Buffer.from(FILE.text)
const fileHeaders = ['content-type', 'text/css; charset=utf-8', 'content-length', `${file.length}`]

// Headers go in one flat array, which is Node's fastest form.
function sendId(response: ServerResponse, id: string): void {
  const body = JSON.stringify({ id })
  const length = `${Buffer.byteLength(body)}`
  response.writeHead(200, [...headers, 'content-type', 'application/json; charset=utf-8', 'content-length', length])
  response.end(body)
}

// Node's default settings, and as little as a correct answer takes.
createServer((request, response) => {
  const url = request.url as string
  if (workload === 'static') return void response.writeHead(200, fileHeaders).end(file)
  if (workload === 'post') {
    const chunks: Buffer[] = []
    request.on('data', (chunk) => chunks.push(chunk))
    return void request.on('end', () => sendId(response, JSON.parse(Buffer.concat(chunks).toString()).id))
  }
  const slash = url.indexOf('/', 1)
  if (!known.has(url.slice(1, slash))) return void response.writeHead(404).end()
  sendId(response, url.slice(slash + 1))
}).listen(address)

// Reads nothing of a request, and sends fixed bytes. What it costs is what the system and Node's sockets cost, which
// every server on `node:net` has to pay.
import { createServer } from 'node:net'
import { address, layerHeaders } from '../contender.ts'

const body = '{"id":"42"}'
const lines = [
  'HTTP/1.1 200 OK',
  ...layerHeaders.map((name) => `${name}: on`),
  'content-type: application/json; charset=utf-8',
  `content-length: ${body.length}`,
  `date: ${new Date().toUTCString()}`,
]
const answer = Buffer.from(`${lines.join('\r\n')}\r\n\r\n${body}`)

createServer({ noDelay: true }, (socket) => {
  socket.on('data', () => {
    // As on the fast lane, this saves the stream a tick.
    socket.read(0)
    socket.write(answer)
  })
  socket.on('error', () => socket.destroy())
}).listen(address)

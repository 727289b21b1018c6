import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { request as httpRequest } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer, json, text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { gzipSync } from 'node:zlib'
import * as fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { createServer, serve, temporaryFolder } from '#testing'
import { BodyParserMiddleware } from './index.ts'

const HEADERS = { 'content-type': 'Multipart/Form-Data; boundary="b"' }
const head = (disposition) => `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`
const part = (disposition, content) => `${head(disposition)}${content}\r\n`
const FILE = part('name="f"; filename="a.txt"', 'cake')
const END = '--b--\r\n'

async function echo(request, response) {
  const describe = async (file) => ({ ...file, content: (await buffer(file.stream())).toString('latin1') })
  return response.withJson({ form: request.parsedBody, files: await Promise.all(request.uploadedFiles.map(describe)) })
}

function setUp({ handler = echo, ...options } = {}) {
  const uploadFolder = temporaryFolder()
  const stack = { layers: [new BodyParserMiddleware({ uploadFolder, ...options })], handler }
  const server = createServer(stack)
  const send = (body, init = { headers: HEADERS }) =>
    server.fetch(new Request('http://localhost/', { method: 'POST', body, duplex: 'half', ...init }))
  return { stack, send, left: () => readdirSync(uploadFolder) }
}

test('reads what FormData writes, and removes the files afterwards', async () => {
  const { send, left } = setUp()
  const form = new FormData()
  for (const [name, value] of new URLSearchParams('rows[0][x]=é&rows[1][x]=&t=1&t=2&"q"=3')) form.append(name, value)
  form.append('docs[]', new File(['one'], 'торт "菓子"; 100%.txt', { type: 'text/plain' }))
  form.append('docs[]', new File([], 'empty'))
  form.append('none', new File([], ''))
  expect(await (await send(form, {})).json()).toMatchObject({
    form: { rows: [{ x: 'é' }, { x: '' }], t: ['1', '2'], '"q"': '3' },
    files: [
      { fieldName: 'docs[]', clientFilename: 'торт "菓子"; 100%.txt', clientMediaType: 'text/plain', content: 'one' },
      { clientFilename: 'empty', size: 0 },
    ],
  })
  await expect.poll(left).toEqual([])
})

test.each([
  ['filename="C:\\Users\\me\\a.txt"', 'a.txt'],
  ['filename="../../a.txt"', 'a.txt'],
  ['filename="a \\"b\\".txt"', 'a "b".txt'],
  ['FILENAME=a.txt', 'a.txt'],
  [`filename*=UTF-8''%E2%82%AC.txt; filename="EUR.txt"`, '€.txt'],
])('reads %s', async (parameter, clientFilename) => {
  const answer = await setUp().send(part(`name=f; ${parameter}`, 'x') + END)
  expect((await answer.json()).files).toMatchObject([{ clientFilename }])
})

test("reads gzip, a byte-order mark, a part's charset and an empty file input", async () => {
  const latin = part('name="a"\r\nContent-Type: text/plain; charset=latin1', 'é')
  const body = gzipSync(Buffer.from(`\xef\xbb\xbf${latin}${part('name="f"; filename=""', '')}${END}`, 'latin1'))
  const answer = await setUp().send(body, { headers: { ...HEADERS, 'content-encoding': 'gzip' } })
  expect(await answer.json()).toEqual({ form: { a: 'é' }, files: [] })
})

test('gives the same result wherever the chunks are cut', async () => {
  const { send } = setUp()
  const contents = fc.string({ unit: fc.constantFrom('\r', '\n', '\r\n', '\r\n--', '-', 'x') })
  await fc.assert(
    fc.asyncProperty(contents, fc.integer({ min: 1, max: 70 }), async (content, size) => {
      const body = Buffer.from(`hi\r\n${part('name="é"', content)}${part('name=f; filename=a', content)}${END}bye`)
      const chunks = []
      for (let at = 0; at < body.length; at += size) chunks.push(body.subarray(at, at + size))
      const answer = await send(ReadableStream.from(chunks))
      expect(await answer.json()).toMatchObject({ form: { é: content }, files: [{ content, size: content.length }] })
    }),
  )
})

test.each([
  [FILE, {}, 400, 'ends before its closing boundary'],
  ['a=1', {}, 400, 'does not start with the boundary "b"'],
  [(FILE + END).replaceAll('\r', ''), {}, 400, 'must end in CRLF'],
  [` ${FILE}${END}`, {}, 400, 'does not start its line'],
  [FILE + END + FILE + END, {}, 400, 'follows the closing boundary'],
  [`${FILE}--b\r\n\r\nlost\r\n${END}`, {}, 400, 'has no name'],
  [part('name=a\r\nContent-Type: text/plain; charset=klingon', 'x') + END, {}, 415, 'klingon'],
  [part('name=a\r\nContent-Transfer-Encoding: base64', 'eA==') + END, {}, 415, 'base64'],
  [part(`name=${'a'.repeat(2e4)}`, '') + END, {}, 413, '16384 bytes'],
  [FILE + END, { fileSize: 3 }, 413, '"a.txt" in "f" exceeds the limit of 3 bytes'],
  [FILE + FILE + END, { files: 1 }, 413, '1 files'],
  [FILE + part('name=a', '').repeat(3) + END, { fields: 2 }, 413, '2 fields'],
  [FILE + part('name=a', 'x'.repeat(200)) + END, { bodySize: 200 }, 413, '200 bytes'],
])('refuses a body and leaves no file (%#)', async (body, limits, status, cause) => {
  const { send, left } = setUp({ limits })
  const answer = await send(body)
  expect([answer.status, await answer.text(), left()]).toEqual([status, expect.stringContaining(cause), []])
})

test('answers 413 while the client is still sending', async () => {
  const { stack, left } = setUp({ limits: { fileSize: 10 } })
  const upload = httpRequest((await serve(stack)).url, { method: 'POST', headers: HEADERS })
  upload.write(head('name=f; filename=a') + 'x'.repeat(100))
  const [answer] = await once(upload, 'response')
  expect([answer.statusCode, left()]).toEqual([413, []])
  upload.destroy()
})

test('removes the files of a client that leaves', async () => {
  const { stack, left } = setUp()
  const upload = httpRequest((await serve(stack)).url, { method: 'POST', headers: HEADERS }).on('error', () => {})
  upload.write(FILE + FILE)
  await expect.poll(left).toHaveLength(1)
  upload.destroy()
  await expect.poll(left).toEqual([])
})

test('removes them when only the signal says that it left', async () => {
  const { send, left } = setUp()
  const client = new AbortController()
  const body = new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from(FILE + FILE)) })
  const answer = send(body, { headers: HEADERS, signal: client.signal })
  await expect.poll(left).toHaveLength(1)
  client.abort()
  expect([(await answer).status, left()]).toEqual([400, []])
})

const hasOtherDevice = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync(tmpdir()).dev

test.for([tmpdir(), '/dev/shm'])('a failed move to %s loses nothing', async (parent, { skip }) => {
  skip(parent !== tmpdir() && !hasOtherDevice)
  const folder = mkdtempSync(join(parent, 'dobos-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'taken'))
  const { send, left } = setUp({
    handler: async ({ uploadedFiles: [file] }, response) => {
      await expect(file.moveTo(join(folder, 'missing/a'))).rejects.toThrow('Cannot move the upload "a.txt"')
      await expect(file.moveTo(join(folder, 'taken'))).rejects.toThrow('Cannot move')
      const content = await text(file.stream())
      await file.moveTo(join(folder, 'a'))
      await expect(file.moveTo(join(folder, 'b'))).rejects.toThrow('it was moved to')
      return response.withText(content)
    },
  })
  expect(await (await send(FILE + END)).text()).toBe('cake')
  await expect.poll(left).toEqual([])
  expect([readdirSync(folder), readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a', 'taken'], 'cake'])
})

const sourceOf = (name) => JSON.stringify(new URL(`../../${name}/src/index.ts`, import.meta.url))
const UPLOAD_SERVER = `
  import { BodyParserMiddleware } from ${sourceOf('body-parser')}
  import { Application, Server } from ${sourceOf('core')}
  import { listen } from ${sourceOf('node')}
  class App extends Application {
    middleware(queue) {
      queue.push(new BodyParserMiddleware({ uploadFolder: process.argv[1], limits: { fileSize: 2 ** 30 } }))
      queue.push((request, response) =>
        response.withJson({ size: request.uploadedFiles[0].size, growth: process.resourceUsage().maxRSS * 1024 - idle }))
    }
  }
  const { url } = await listen(new Server(new App()), { port: 0 })
  const idle = process.memoryUsage.rss()
  console.log(url)`

test('a 1 GiB upload grows memory by under 64 MiB', { timeout: 180_000 }, async ({ annotate }) => {
  const flags = ['--conditions=@dobos/source', '--input-type=module', '-e', UPLOAD_SERVER, temporaryFolder()]
  const server = spawn(process.execPath, flags, { stdio: ['ignore', 'pipe', 'inherit'], timeout: 180_000 })
  onTestFinished(() => void server.kill())
  const { value: url } = await server.stdout[Symbol.asyncIterator]().next()
  const upload = httpRequest(String(url).trim(), { method: 'POST', headers: HEADERS })
  const body = [head('name=f; filename=big'), ...Array(1024).fill(Buffer.alloc(2 ** 20, 'cake\r\n')), `\r\n${END}`]
  const [[answer]] = await Promise.all([once(upload, 'response'), pipeline(body, upload)])
  const { size, growth } = await json(answer)
  await annotate(`Memory grew by ${(growth / 2 ** 20).toFixed(1)} MiB.`)
  expect(size).toBe(2 ** 30)
  expect(growth).toBeLessThan(64 * 2 ** 20)
})

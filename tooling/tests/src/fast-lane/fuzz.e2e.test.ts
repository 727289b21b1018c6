// Runs the fuzzer on each version of Node, and shows that it finds bugs.
import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { INSTALL_HINT, NODES } from './runtimes.ts'

/** Bundles the fuzzer, with an optional change to one of the server's files, and gives what it prints. */
async function fuzz(node, [file, before, after] = [], options = ['--count', '4000']) {
  function plant({ path }) {
    const parts = readFileSync(path, 'utf8').split(before)
    expect(parts, `${file} must have the text once`).toHaveLength(2)
    return { contents: parts.join(after), loader: 'ts' }
  }
  const filter = new RegExp(`node/src/(?:fast-lane|server)/${file}\\.ts$`)
  const outfile = `${temporaryFolder()}/fuzz.mjs`
  await build({
    ...{ entryPoints: [`${import.meta.dirname}/fuzz.ts`], outfile, bundle: true, format: 'esm', platform: 'node' },
    conditions: ['@dobos/source'],
    // `proxy-addr` is loaded at run time, from beside the source.
    define: { 'import.meta.url': JSON.stringify(new URL('../../../../packages/node/', import.meta.url)) },
    plugins: [{ name: 'plant', setup: (builder) => builder.onLoad({ filter }, plant) }],
  })
  return new Promise((resolve) => {
    execFile(node, [outfile, ...options], (_, stdout, stderr) => resolve(stdout + stderr))
  })
}

// The run on Node 24 is also the control: without a planted bug, the same conversations show no difference.
test.for([20, 24, 26])('the two paths agree on Node %i', { timeout: 120_000 }, async (version, { skip }) => {
  skip(!existsSync(NODES[version]), INSTALL_HINT)
  expect(await fuzz(NODES[version])).toMatch(new RegExp(`^Node v${version}.* 4000 conv.*\\nThe two paths agreed`))
})

// One conversation at a time seldom makes a server busy, so this change makes it form batches always.
test.for([20, 24, 26])('they agree in batches too, on Node %i', { timeout: 120_000 }, async (version, { skip }) => {
  skip(!existsSync(NODES[version]), INSTALL_HINT)
  const output = await fuzz(
    NODES[version],
    ['batch', 'return this.#isBusy && ', 'return '],
    ['--count', '1500', '--tcp'],
  )
  expect(output).toMatch(/ 1500 of them over TCP.*\nThe two paths agreed/)
})

test.for([
  ['a chunked body is taken for a request', 'plain-request', '|transfer-encoding|', '|'],
  ['Expect is ignored', 'plain-request', '|expect', ''],
  ['Upgrade is ignored', 'plain-request', '|upgrade|', '|'],
  ['a second Host wins', 'plain-request', ' && host === undefined', ''],
  ['a second Content-Length wins', 'plain-request', ' && length === undefined', ''],
  ['a space may follow a name', 'plain-request', ']+:[ -~]*', ']+ ?:[ -~]*'],
  ['a value may hold DEL', 'plain-request', ':[ -~]*', String.raw`:[ -\x7f]*`],
  ['a target may have a fragment', 'plain-request', '[!"$-~]', '[!-~]'],
  ['a value keeps its trailing spaces', 'plain-request', 'end).trim()', 'end).trimStart()'],
  ['the last X-Forwarded-For wins', 'plain-request', 'headers[name] === undefined ?', 'true ?'],
  ['a body may lack a byte', 'plain-request', 'bytes.length < size', 'bytes.length < size - 1'],
  ['HEAD is chunked', 'response-head', " && request.method !== 'HEAD'", ''],
  ["a handler's Connection: close is ignored", 'response-head', 'CLOSE.test(connection)', 'false'],
  ['a chunk has a decimal size', 'lane-response', 'toString(16)', 'toString()'],
  ['a broken stream keeps its connection', 'lane-response', 'if (this.#hasTurn) this.#socket.destroy()', ''],
  ['answers do not wait for their turn', 'lane-connection', 'push(exchange.sink) === 1', 'push(exchange.sink) > 0'],
  ['Node does not wait for owed answers', 'lane-connection', 'else if (this.#owed.length === 0)', 'else'],
  ['drain is not passed on', 'lane-connection', 'this.#owed[0]?.emitDrain()', ''],
  ['the lane takes over in the middle of a request', 'lent-socket', '!this.#isBetweenRequests || ', ''],
])('the fuzzer notices when %s', { timeout: 120_000 }, async ([, ...bug]) => {
  expect(await fuzz(process.execPath, bug)).toMatch(/^In conversation \d+, /m)
})

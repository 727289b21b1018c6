// Runs the server's tests with and without the fast lane, on each version of Node.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { temporaryFolder } from '#testing'
import { ROOT } from '../samples.ts'
import { INSTALL_HINT, NODES } from './runtimes.ts'

const SERVER = ['packages/node/src/server']
const LANE = ['packages/node/src/fast-lane']
/** The tests of what stands on the server and depends on how requests and responses travel. */
const USERS = [
  'packages/node/src/from-connect',
  'packages/asset/src/send-file',
  'packages/body-parser/src/multipart',
  'packages/compression/src/streams',
  'packages/proxy/src/proxy/proxy-middleware',
  'packages/telemetry/src/request-log-middleware',
  'packages/telemetry/src/tracing-middleware',
  'packages/websocket/src/stack',
  'packages/websocket/src/websocket',
  'tooling/connect-packages',
]

/** Gives the titles of the tests that passed, and a message for each test or file that failed. */
async function runTests(version, hasLane, paths) {
  const report = `${temporaryFolder()}/report.json`
  const args = [`${ROOT}node_modules/vitest/vitest.mjs`, 'run', ...paths, '--reporter=json', `--outputFile=${report}`]
  if (version === 20) args.push('--execArgv=--harmony-iterator-helpers')
  const NODE_OPTIONS = version === 20 ? '--import ./tooling/presets/node-20.js' : ''
  const env = { ...process.env, NODE_OPTIONS, FAST_LANE: hasLane ? '1' : '' }
  const child = spawn(NODES[version], args, { cwd: ROOT, env, stdio: 'ignore' })
  onTestFinished(() => void child.kill())
  const [code] = await once(child, 'exit')
  const files = JSON.parse(readFileSync(report, 'utf8')).testResults
  const tests = files.flatMap((file) => file.assertionResults)
  return {
    code,
    unmatched: paths.filter((path) => !files.some((file) => file.name.includes(path))),
    passed: tests.filter(({ status }) => status === 'passed').map(({ title }) => title),
    failures: [
      ...files.flatMap((file) => file.message || []),
      ...tests.flatMap(({ fullName, failureMessages }) => failureMessages.map((text) => `${fullName}: ${text}`)),
    ],
  }
}

// `pnpm test` is the run on Node 24 without the lane.
test.for([
  [20, 'node:http', SERVER],
  [20, 'the fast lane', [...SERVER, ...LANE]],
  [24, 'the fast lane', [...SERVER, ...USERS]],
  [26, 'node:http', SERVER],
  [26, 'the fast lane', [...SERVER, ...LANE]],
])('on Node %i, the tests pass with %s', { timeout: 300_000 }, async ([version, reader, paths], { skip }) => {
  skip(!existsSync(NODES[version]), INSTALL_HINT)
  const { passed, ...outcome } = await runTests(version, reader === 'the fast lane', paths)
  expect(outcome).toEqual({ code: 0, unmatched: [], failures: [] })
  expect(passed).toContain(`a plain request is read by ${reader}`)
  expect(passed).toContain(`a plain request to a server in another process is read by ${reader}`)
})

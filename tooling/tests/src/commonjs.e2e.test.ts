import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { promisify } from 'node:util'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { installPacked, outsideEnvironment } from './packing.ts'
import { ROOT, samplesOf } from './samples.ts'

// Most Express and NestJS applications are CommonJS, and test with Jest, which has a module loader of its own.

const NAMES = readdirSync(`${ROOT}packages`)
const ENTRY_POINTS = NAMES.flatMap((name) =>
  Object.keys(JSON.parse(readFileSync(`${ROOT}packages/${name}/package.json`, 'utf8')).exports)
    .filter((subpath) => subpath !== './register')
    .map((subpath) => `@dobos/${name}${subpath.slice(1)}`),
)

const project = mkdtempSync(`${tmpdir()}/dobos-commonjs-`)

beforeAll(async () => {
  // Hono 4 is the last version with a CommonJS build.
  writeFileSync(`${project}/package.json`, JSON.stringify({ type: 'commonjs', dependencies: { hono: '4' } }))
  await installPacked(NAMES, project)
  symlinkSync(`${ROOT}tooling/tests/node_modules/express`, `${project}/node_modules/express`)
  symlinkSync(`${ROOT}tooling/tests/node_modules/zod`, `${project}/node_modules/zod`)
  symlinkSync(`${ROOT}node_modules/supertest`, `${project}/node_modules/supertest`)
  return () => rmSync(project, { recursive: true })
}, 180_000)

function node(...args) {
  return promisify(execFile)(process.execPath, args, { cwd: project, env: outsideEnvironment() }).catch((error) => {
    throw new Error(error.stdout + error.stderr)
  })
}

test('Node gives require and import the same module, and so one copy of each class', async () => {
  const script = `Promise.all(${JSON.stringify(ENTRY_POINTS)}.map(async (name) => {
    const [required, imported] = [require(name), await import(name)]
    return Object.keys(imported).filter((key) => required[key] !== imported[key])
  })).then((different) => console.log(different.flat()))`
  expect((await node('-e', script)).stdout).toBe('[]\n')
})

test("a CommonJS file type-checks with TypeScript's node16 resolution", { timeout: 120_000 }, () => {
  writeFileSync(
    `${project}/app.ts`,
    `${ENTRY_POINTS.map((name, index) => `export * as entry${index} from '${name}'`).join('\n')}
    import type { MiddlewareFunction } from '@dobos/http'
    import { LocaleSelectorMiddleware } from '@dobos/locale-selector'
    import { toConnect } from '@dobos/node'
    declare module '@dobos/http' { interface Attributes { user: string } }
    const greet: MiddlewareFunction = (request, response) =>
      response.withText(\`\${request.getAttribute('user')?.trim()} \${request.getAttribute('locale')?.trim()}\`)
    toConnect([new LocaleSelectorMiddleware({ locales: ['en'] }), greet])`,
  )
  const program = ts.createProgram([`${project}/app.ts`], {
    ...{ strict: true, target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.Node16 },
    ...{ types: ['node'], typeRoots: [`${ROOT}node_modules/@types`] },
  })
  const ours = program.getSourceFiles().filter(({ fileName }) => /app\.ts$|@dobos/.test(fileName))
  const problems = ours.flatMap((file) => program.getSemanticDiagnostics(file))
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([])
})

/** The first example of a package's README, as a Jest test of what it prints. */
function asJestTest(name) {
  const [example] = samplesOf(`packages/${name}/README.md`)
  const promised = [...example.matchAll(/console\.log\(.*\) \/\/ (.*)/g)].map(([, line]) => line)
  const source = example.replaceAll('import.meta.url', "require('node:url').pathToFileURL(__filename)")
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 }
  return `test('${name}', async () => {
    const lines = []
    const console = { log: (...values) => lines.push(require('node:util').format(...values)) }
    {
      ${ts.transpile(source, compilerOptions)}
    }
    while (lines.length < ${promised.length}) await require('node:timers/promises').setTimeout(10)
    expect(lines).toEqual(${JSON.stringify(promised)})
  })`
}

const APPLICATION_TESTS = `
  const { Application, Server } = require('@dobos/core')
  const { listen, toConnect } = require('@dobos/node')
  const supertest = require('supertest')

  test.each(${JSON.stringify(ENTRY_POINTS)})('loads %s', (name) => expect(Object.keys(require(name))).not.toEqual([]))

  test('runs inside Express', async () => {
    const { BodyParserMiddleware } = require('@dobos/body-parser')
    const { CsrfMiddleware } = require('@dobos/security')
    const app = require('express')()
      .use(toConnect([new CsrfMiddleware(), new BodyParserMiddleware()]))
      .post('/', (req, res) => res.json(req.body))
    await supertest(app).post('/').field('a[b]', '1').expect(200, { a: { b: '1' } })
    await supertest(app).post('/').set('sec-fetch-site', 'cross-site').expect(403)
  })

  test("serves files and Node's own promises, over a protocol that is loaded on first use", async () => {
    const { AssetMiddleware } = require('@dobos/asset')
    class App extends Application {
      middleware(queue) {
        const never = () => require('node:fs/promises').access(__filename).then(() => false)
        queue.push((request, response) => response.withStatus(403), { when: never })
        queue.push(new AssetMiddleware({ root: __dirname }))
      }
    }
    const running = await listen(new Server(new App()), { port: 0, http2: true })
    try {
      await supertest(running.url, { http2: true }).get('/package.json').expect(200, /commonjs/)
    } finally {
      await running.close()
    }
  })`

test("Jest runs each package's first example, and whole applications", { timeout: 120_000 }, async () => {
  writeFileSync(`${project}/dobos.test.js`, [...NAMES.map(asJestTest), APPLICATION_TESTS].join('\n'))
  const { stdout } = await node(
    `${ROOT}tooling/tests/node_modules/jest/bin/jest.js`,
    '--json',
    '--config={"transform":{},"testTimeout":30000}',
  )
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: NAMES.length + ENTRY_POINTS.length + 2 })
})

import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { installPacked, OLDEST_NODE, pack, run } from './packing.ts'
import { ROOT, samplesOf } from './samples.ts'

const NAMES = readdirSync(`${ROOT}packages`)

const manifestOf = (name) => JSON.parse(readFileSync(`${ROOT}packages/${name}/package.json`, 'utf8'))

const OPTIONS = {
  ...{ strict: true, target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext },
  ...{ types: ['node'], typeRoots: [`${ROOT}node_modules/@types`] },
}
const parsedFiles = new Map()

/** Parsing the types of JavaScript and Node takes most of the time, so all programs share those files. */
function createProgram(file) {
  const host = ts.createCompilerHost(OPTIONS)
  const getSourceFile = (name, ...rest) => {
    if (!name.startsWith(ROOT)) return host.getSourceFile(name, ...rest)
    if (!parsedFiles.has(name)) parsedFiles.set(name, host.getSourceFile(name, ...rest))
    return parsedFiles.get(name)
  }
  return ts.createProgram([file], OPTIONS, { ...host, getSourceFile })
}

/** The package and the Dobos peers that it cannot do without. */
function withPeers(name) {
  const { peerDependencies = {}, peerDependenciesMeta = {} } = manifestOf(name)
  const peers = Object.keys(peerDependencies).filter(
    (peer) => peer.startsWith('@dobos/') && !peerDependenciesMeta[peer]?.optional,
  )
  return [...new Set([name, ...peers.flatMap((peer) => withPeers(peer.slice('@dobos/'.length)))])]
}

describe.each(NAMES)('@dobos/%s, packed', { timeout: 180_000 }, (name) => {
  test("runs its README's first example, type-checked, with only its peers", async () => {
    const folder = await installPacked(withPeers(name))
    const [example] = samplesOf(`packages/${name}/README.md`)
    writeFileSync(`${folder}/example.ts`, example)
    // A user of @dobos/validation brings a schema library.
    if (example.includes("from 'zod'"))
      symlinkSync(`${ROOT}tooling/tests/node_modules/zod`, `${folder}/node_modules/zod`)
    const program = createProgram(`${folder}/example.ts`)
    const ours = program.getSourceFiles().filter(({ fileName }) => /example\.ts$|@dobos/.test(fileName))
    const problems = ours.flatMap((file) => program.getSemanticDiagnostics(file))
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([])

    program.emit(program.getSourceFile(`${folder}/example.ts`))
    const promised = [...example.matchAll(/console\.log\(.*\) \/\/ (.*)/g)].map(([, line]) => `${line}\n`)
    expect(promised).not.toEqual([])
    expect(await run(OLDEST_NODE, ['example.js'], folder)).toBe(promised.join(''))
  })

  test('passes publint and attw', async () => {
    const [tarball] = await pack([name])
    const tool = (command, ...args) => run(`${ROOT}tooling/tests/node_modules/.bin/${command}`, args, ROOT)
    // This one is given to `node --import`.
    const forEsmOnly = ['--exclude-entrypoints', 'register']
    const results = Promise.all([tool('publint', tarball, '--strict'), tool('attw', tarball, ...forEsmOnly)])
    await expect(results).resolves.toHaveLength(2)
  })
})

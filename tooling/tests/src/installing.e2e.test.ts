import { execFile } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { promisify } from 'node:util'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { installPacked, outsideEnvironment, pack } from './packing.ts'
import { ROOT, samplesOf } from './samples.ts'
import { temporaryFolder } from './testing.ts'

const NAMES = readdirSync(`${ROOT}packages`)
const OLDEST_NODE = `${ROOT}.ci/runtimes/node_modules/.bin/node`

const manifestOf = (name, root = ROOT) => JSON.parse(readFileSync(`${root}/packages/${name}/package.json`, 'utf8'))

/** Rejects with all that the command printed. */
async function run(command, args, cwd) {
  const result = await promisify(execFile)(command, args, { cwd, env: outsideEnvironment() }).catch((error) => {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`)
  })
  return result.stdout
}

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
    expect(await run(existsSync(OLDEST_NODE) ? OLDEST_NODE : process.execPath, ['example.js'], folder)).toBe(
      promised.join(''),
    )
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

test('changesets gives all packages one new version, and a dry run of publishing works', {
  timeout: 180_000,
}, async () => {
  const folder = temporaryFolder({ '.changeset/trial.md': '---\n"@dobos/http": minor\n---\n\nA trial.\n' })
  const isWanted = (path) => !/node_modules|\.turbo|\/src$/.test(path.slice(ROOT.length))
  for (const path of ['packages', 'package.json', 'pnpm-workspace.yaml', 'LICENSE', '.changeset']) {
    cpSync(ROOT + path, `${folder}/${path}`, { recursive: true, filter: isWanted })
  }
  await run(`${ROOT}node_modules/.bin/changeset`, ['version'], folder)
  const versions = new Set(NAMES.map((name) => manifestOf(name, folder).version))
  expect([versions.size, versions.has(manifestOf('http').version)]).toEqual([1, false])

  const tarballs = await pack(NAMES)
  for (const [index, name] of NAMES.entries()) {
    expect(await run('npm', ['publish', tarballs[index], '--dry-run', '--offline'], folder)).toContain(`@dobos/${name}`)
  }
})

import { globSync } from 'node:fs'
import ts from 'typescript'
import { ROOT, samplesOf } from './samples.ts'

const FOLDER = `${ROOT}tooling/tests/src`

/** What a sample may use without declaring it, besides every export of Dobos and all that its page declared before. */
const GIVEN = `
declare const app: import('@dobos/core').Application
declare const queue: import('@dobos/middleware-queue').MiddlewareQueue
declare const routes: import('@dobos/routing').RouteBuilder
declare const request: import('@dobos/http').HttpRequest
declare const response: import('@dobos/http').HttpResponse`

const OPTIONS: ts.CompilerOptions = {
  ...{ strict: true, noImplicitOverride: true, noEmit: true, skipLibCheck: true, allowImportingTsExtensions: true },
  ...{
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    typeRoots: [`${ROOT}node_modules/@types`],
  },
  customConditions: ['@dobos/source'],
}

function declaredIn(code: string): string[] {
  const names = (node: ts.Node): string[] => {
    if (
      ts.isFunctionLike(node) ||
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node)
    ) {
      return ts.isSourceFile(node.parent) && node.name ? [node.name.getText()] : []
    }
    if (ts.isBlock(node) || ts.isModuleDeclaration(node) || ts.isIterationStatement(node, false)) return []
    const isBinding =
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node) ||
      ts.isImportSpecifier(node) ||
      ts.isImportClause(node) ||
      ts.isNamespaceImport(node)
    return [
      ...(isBinding && node.name && ts.isIdentifier(node.name) ? [node.name.text] : []),
      ...node.getChildren().flatMap(names),
    ]
  }
  return names(ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true))
}

/** Type-checks the TypeScript blocks of these pages, each as a module of its own. */
export function checkSamples(pages: readonly string[]): string[] {
  const fromDobos = new Map<string, string>()
  for (const index of globSync('packages/*/src/index.ts', { cwd: ROOT })) {
    const source = ts.createSourceFile(index, ts.sys.readFile(ROOT + index) ?? '', ts.ScriptTarget.Latest)
    for (const { exportClause } of source.statements.filter(ts.isExportDeclaration)) {
      for (const { name } of (exportClause as ts.NamedExports).elements)
        fromDobos.set(name.text, `@dobos/${index.split('/')[1]}`)
    }
  }

  const files = new Map([[`${FOLDER}/given.d.ts`, GIVEN]])
  for (const page of pages) {
    const known = new Map(fromDobos)
    for (const [index, code] of samplesOf(page).entries()) {
      const file = `${FOLDER}/${page.replaceAll('/', '+')}#${index + 1}.ts`
      const own = declaredIn(code)
      const imports = [...known].filter(([name]) => !own.includes(name) && new RegExp(`\\b${name}\\b`).test(code))
      const shared = own.map((name) => `${name} as shared_${name}`)
      const prefix = (from: string, name: string): string => (from.startsWith('.') ? `shared_${name} as ${name}` : name)
      files.set(
        file,
        `${code}\nexport { ${shared} }\n${imports.map(([name, from]) => `import { ${prefix(from, name)} } from '${from}'`).join('\n')}`,
      )
      for (const name of own) if (!GIVEN.includes(`const ${name}:`)) known.set(name, `.${file.slice(FOLDER.length)}`)
    }
  }

  const host = ts.createCompilerHost(OPTIONS)
  host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file)
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file)
  const program = ts.createProgram([...files.keys()], OPTIONS, host)
  return [...files.keys()]
    .map((file) => program.getSourceFile(file))
    .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)])
    .map(
      ({ file, messageText }) =>
        `${file?.fileName.slice(FOLDER.length + 1)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    )
}

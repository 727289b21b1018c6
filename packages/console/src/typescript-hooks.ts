import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

type Next<Context> = (specifier: string, context: Context) => unknown

const TYPESCRIPT = /^file:[^?#]*\.m?ts(?:[?#]|$)/

/** Enums, namespaces and parameter properties, which Node refuses. A false alarm costs only time. */
const BEYOND_NODE =
  /\b(?:enum|namespace)\s+[\w$.]+\s*\{|\bconstructor\s*\((?:(?!\)\s*\{).)*?\b(?:private|protected|public|readonly)\s/s

/** As for tsc, `./cake.js` in a TypeScript file may mean `./cake.ts`. */
export function resolve<Context extends { parentURL?: string }>(
  specifier: string,
  context: Context,
  next: Next<Context>,
): unknown {
  const { parentURL = '' } = context
  if (!TYPESCRIPT.test(parentURL) || !/^\.\.?\/.*\.m?js$/.test(specifier)) return next(specifier, context)
  const exists = (path: string): boolean => existsSync(new URL(path, parentURL))
  const source = specifier.replace(/js$/, 'ts')
  return next(!exists(specifier) && exists(source) ? source : specifier, context)
}

export function load<Context>(url: string, context: Context, next: Next<Context>): unknown {
  if (!TYPESCRIPT.test(url)) return next(url, context)
  const source = readFileSync(new URL(url), 'utf8')
  const mode = BEYOND_NODE.test(source) ? 'transform' : 'strip-only'
  const isNative =
    mode === 'strip-only' && Reflect.get(process.features, 'typescript') && !url.includes('/node_modules/')
  if (isNative) return next(url, context)
  return { format: 'module', source: compile(source, fileURLToPath(url), mode), shortCircuit: true }
}

/** With the compiler that newer Nodes have built in, so that a file means the same on each. */
function compile(source: string, filename: string, mode: 'transform' | 'strip-only'): string {
  const swc: typeof import('@swc/wasm-typescript') = createRequire(import.meta.url)('@swc/wasm-typescript')
  try {
    return swc.transformSync(source, { mode, filename, module: true, transform: { verbatimModuleSyntax: true } }).code
  } catch (error) {
    const { message = String(error), startLine = 1 } = error as { message?: string; startLine?: number }
    throw new SyntaxError(`${filename}:${startLine}: ${message}`)
  }
}

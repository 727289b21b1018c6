import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { blankOutText } from '../emit/scan.ts'

/** A call to `notPorted` in the new project. */
export interface Stub {
  /** What the call names, usually with its place in the PHP. */
  name: string
  file: string
  line: number
}

const CALL = /(?<![\w$])(?<!function\s+)notPorted\s*(?:<[^()]*>)?\s*\(\s*(['"`][ \n]*['"`])?/dg

/**
 * Returns the folder of a project: the given one, or else the nearest package around the current folder.
 *
 * @throws if it has no `src` folder.
 */
export function findProject(given: string | undefined): string {
  let folder = resolve(given ?? '')
  while (given === undefined && !existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) {
    folder = dirname(folder)
  }
  if (existsSync(join(folder, 'package.json')) && sourceFiles(folder, 'src').length > 0) return folder
  throw new Error(
    `Found no Dobos project in "${given ?? process.cwd()}": it needs a package.json, and code in src. ` +
      'Give the folder that "dobos migrate app" wrote.',
  )
}

/** Finds the calls to `notPorted` in a project's code. Those in comments, strings and tests do not count. */
export function findStubs(folder: string): Stub[] {
  return sourceFiles(folder, 'src').flatMap((file) => {
    const text = readFileSync(join(folder, file), 'utf8')
    return [...blankOutText(text).matchAll(CALL)].flatMap(({ index, indices }) => {
      const [start, end] = indices?.[1] ?? [0, 1]
      const name = text.slice(start + 1, end - 1).replace(/\\(['"`\\])/g, '$1')
      // This call stands for no PHP, but for a variable that the server lacks.
      if (name.startsWith('the environment variable ${')) return []
      return { name: name || 'unnamed', file, line: text.slice(0, index).split('\n').length }
    })
  })
}

function sourceFiles(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return []
  return readdirSync(join(root, folder), { withFileTypes: true })
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : sourceFiles(root, path)
      return /(?<!\.(test|spec|d))\.[cm]?[jt]sx?$/.test(entry.name) ? path : []
    })
}

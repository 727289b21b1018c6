import type { Project } from '../cakephp/project.ts'
import { quote } from '../emit/syntax.ts'
import type { Value } from '../interpreter/values.ts'
import { formatLocation, type Location } from '../php/source.ts'

/** What translation needs to know of the application. */
export interface Application {
  project: Project
  settings: { read(path: string): { code: string; value: Value } | undefined }
  secrets: { code(text: string, at: Location): string | undefined }
}

/** A method, closure or value of the PHP, and what became of it. */
export interface Outcome extends Location {
  name: string
  status: 'translated' | 'left'
  /** Why it is left. */
  detail: string
}

/** One TypeScript file that is being written: its imports, and the pieces of PHP in it. */
export class Module {
  readonly application: Application
  readonly pieces: Outcome[] = []
  /** The request attributes that its code reads or sets. */
  readonly attributes = new Set<string>()
  readonly #imports = new Map<string, Set<string>>()

  constructor(application: Application) {
    this.application = application
  }

  /** Imports names from a package or file. Write a type as `type Name`. */
  import(from: string, ...names: string[]): void {
    this.#imports.set(from, new Set([...(this.#imports.get(from) ?? []), ...names]))
  }

  /** Writes a call that throws "not ported", and lists the piece as left. */
  stub(what: string, { file, line }: Location, reason = 'Only running the PHP would tell.', type = ''): string {
    this.import('@dobos/proxy', 'notPorted')
    this.pieces.push({ name: what, file, line, status: 'left', detail: reason })
    return `notPorted${type}(${quote(`${what} (${formatLocation({ file, line })})`)})`
  }

  /** Lists a piece as translated. */
  translated(what: string, { file, line }: Location): void {
    this.pieces.push({ name: what, file, line, status: 'translated', detail: '' })
  }

  /** Writes the imports, except those from `omitted`, and the declaration of the attributes. */
  header(omitted?: string): string[] {
    const bare = (name: string): string => name.replace('type ', '')
    const rank = (from: string): string => (from.startsWith('node:') ? '0' : from.startsWith('.') ? '2' : '1') + from
    const imports = [...this.#imports]
      .filter(([from, names]) => from !== omitted && names.size > 0)
      .sort(([one], [other]) => (rank(one) < rank(other) ? -1 : 1))
      .map(([from, all]) => {
        const names = [...all].filter((name) => name === bare(name) || !all.has(bare(name)))
        names.sort((one, other) => bare(one).localeCompare(bare(other)))
        const isTypes = names.every((name) => name !== bare(name))
        return `import ${isTypes ? 'type ' : ''}{ ${(isTypes ? names.map(bare) : names).join(', ')} } from '${from}'`
      })
    if (this.attributes.size === 0) return imports
    const attributes = [...this.attributes].map((name) => `    ${name}: unknown`)
    return [...imports, '', "declare module '@dobos/http' {", '  interface Attributes {', ...attributes, '  }', '}']
  }
}

import { propertyName, quote } from '../emit/syntax.ts'
import { formatLocation, type Location } from '../php/source.ts'
import type { Migration } from '../project/part.ts'

/** What translation needs to know of the application. */
export type Application = Pick<Migration, 'project' | 'startUp' | 'filters' | 'settings' | 'secrets'>

/** What translated code may use of `@dobos/http`, as a value and as a type. */
const HTTP_VALUE =
  /(?<=\b(?:new|instanceof) )(Http(Response|Error)|(BadRequest|Unauthorized|Forbidden|NotFound|MethodNotAllowed|NotAcceptable|Conflict|Gone|InternalServer|ServiceUnavailable)Error)(?=[()]| \|\|)/g
const HTTP_TYPE = /(?<=[:|>] |<|\(|\bas )(HttpRequest|HttpResponse|Awaitable(?=<)|(?<=next: )Next)\b/g
const HELPERS = '@dobos/dispatcher-filter/php'

const attributesByProject = new WeakMap<object, Set<string>>()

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
  /** The attributes that translated code sets, in any file of the application. */
  readonly knownAttributes: Set<string>
  /** Set once a before hook returns the event's response, and lets later hooks run. */
  answersWithoutStopping = false
  /** Whether a hook that changes the event's response must also change such an answer. */
  changesAnswers = false
  readonly #imports = new Map<string, Set<string>>()
  #usesHelpers = false

  constructor(application: Application) {
    this.application = application
    this.knownAttributes = attributesByProject.get(application.project) ?? new Set()
    attributesByProject.set(application.project, this.knownAttributes)
  }

  /** Imports what some translated code needs, and returns that code. */
  use(lines: string[]): string[] {
    const code = lines.filter((line) => !line.trimStart().startsWith('//')).join('\n')
    this.import(
      '@dobos/http',
      ...(code.match(HTTP_VALUE) ?? []),
      ...(code.match(HTTP_TYPE) ?? []).map((name) => `type ${name}`),
    )
    if (code.includes(': DispatchEvent')) this.import('@dobos/dispatcher-filter', 'type DispatchEvent')
    if (code.includes(": FilterConfig['when']")) this.import('@dobos/dispatcher-filter', 'type FilterConfig')
    this.#usesHelpers ||= /(?<![\w$]|[^.]\.)php\.(\w+\(|[A-Z])/.test(code)
    return lines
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
    // An augmentation needs its module to be imported.
    if (this.attributes.size > 0 && !this.#imports.get('@dobos/http')?.size)
      this.import('@dobos/http', 'type Attributes')
    const bare = (name: string): string => name.replace('type ', '')
    const rank = (from: string): string => (from.startsWith('node:') ? '0' : from.startsWith('.') ? '2' : '1') + from
    const imports = [...this.#imports, ...(this.#usesHelpers ? [[HELPERS, new Set('*')] as const] : [])]
      .filter(([from, names]) => from !== omitted && names.size > 0)
      .sort(([one], [other]) => (rank(one) < rank(other) ? -1 : 1))
      .map(([from, all]) => {
        if (from === HELPERS) return `import * as php from '${from}'`
        const names = [...all].filter((name) => name === bare(name) || !all.has(bare(name)))
        names.sort((one, other) => bare(one).localeCompare(bare(other)))
        const isTypes = names.every((name) => name !== bare(name))
        return `import ${isTypes ? 'type ' : ''}{ ${(isTypes ? names.map(bare) : names).join(', ')} } from '${from}'`
      })
    if (this.attributes.size === 0) return imports
    const attributes = [...this.attributes].map(
      (name) => `    ${propertyName(name)}: ${name === 'locale' ? 'string' : 'unknown'}`,
    )
    return [...imports, '', "declare module '@dobos/http' {", '  interface Attributes {', ...attributes, '  }', '}']
  }
}

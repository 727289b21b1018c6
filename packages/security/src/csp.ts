import { checkList } from './options.ts'

/** Sources by directive. `[]` is a directive without a value, and `false` leaves a default one out. */
export type Directives = Readonly<Record<string, readonly string[] | false>>

const DEFAULTS: Directives = {
  'default-src': ["'self'"],
  'base-uri': ["'self'"],
  'form-action': ["'self'"],
  'frame-ancestors': ["'self'"],
  'img-src': ["'self'", 'data:'],
  'object-src': ["'none'"],
  // Dobos's error pages have a style element.
  'style-src': ["'self'", "'unsafe-inline'"],
}

/** Without its quotes, a browser takes one of these for a host name. */
const KEYWORD = /^(?:self|none|strict-dynamic|report-sample|(?:wasm-)?unsafe-[a-z-]+|(?:nonce|sha\d{3})-[\w+/=-]+)$/i

/** A Content-Security-Policy: the default directives, each replaced by yours of the same name. */
export class Policy {
  readonly #directives = new Map<string, readonly string[]>()
  readonly #plain: string

  constructor(own: Directives) {
    if (typeof own !== 'object' || own === null || Array.isArray(own)) {
      throw new TypeError(`"csp" must be false, or directives such as { 'img-src': ["'self'"] }.`)
    }
    for (const [name, sources] of Object.entries({ ...DEFAULTS, ...own })) {
      if (!/^[a-z]+(?:-[a-z]+)*$/.test(name)) {
        throw new TypeError(`Invalid CSP directive "${name}": spell it as in the header, such as "script-src".`)
      }
      if (sources !== false) this.#directives.set(name, checkSources(name, sources))
    }
    this.#plain = serialize(this.#directives)
  }

  header(nonce: string | undefined): string {
    if (nonce === undefined) return this.#plain
    const directives = new Map(this.#directives)
    const inherited = directives.get('script-src') ?? directives.get('default-src') ?? []
    const withNonce = (sources: readonly string[]): string[] => [
      ...sources.filter((source) => source !== "'none'"),
      `'nonce-${nonce}'`,
    ]
    directives.set('script-src', withNonce(inherited))
    // Where it is set, this one decides about script elements.
    const elements = directives.get('script-src-elem')
    if (elements) directives.set('script-src-elem', withNonce(elements))
    return serialize(directives)
  }
}

function checkSources(name: string, sources: readonly string[]): readonly string[] {
  for (const source of checkList(name, sources, "'self'")) {
    const refuse = (mend: string): TypeError =>
      new TypeError(`Invalid source ${JSON.stringify(source)} in "${name}": ${mend}.`)
    if (KEYWORD.test(source)) throw refuse(`write it in single quotes, as "'${source}'"`)
    if (!/^[!-~]+$/.test(source) || /[;,]/.test(source)) throw refuse('list each by itself, in ASCII, without ; or ,')
    if (source === "'none'" && sources.length > 1)
      throw refuse('browsers ignore it beside others. Keep one or the other')
  }
  return [...sources]
}

function serialize(directives: ReadonlyMap<string, readonly string[]>): string {
  return [...directives].map(([name, sources]) => [name, ...sources].join(' ')).join('; ')
}

import type { Project } from '../cakephp/project.ts'
import { TEXT } from '../emit/scan.ts'
import { propertyName, quote } from '../emit/syntax.ts'
import { HIDDEN, isSecretName, maskInProse, type SecretLiteral, wordsOf } from '../php/secret-literals.ts'
import type { Location } from '../php/source.ts'

/** An environment variable that the new project reads, and where the PHP has its value or reads it. */
export interface Variable extends Location {
  name: string
  /** Whether the code that reads it cannot run without it. */
  isRequired: boolean
  isJson: boolean
  /** Whether the PHP states its value, which `--secrets` then copies. */
  isSecret: boolean
}

/** The variables that Node, Dobos or the shell give another meaning. */
const TAKEN = /^(PATH|HOME|USER|PWD|PORT|HOST|DEBUG|LEGACY_URL|NODE_.*|\d.*|)$/

/** Gives each secret of the old application an environment variable, and keeps its value out of what is written. */
export class Secrets {
  readonly #project: Project
  readonly #variables = new Map<string, Variable>()
  readonly #values = new Map<string, string>()

  constructor(project: Project) {
    this.#project = project
  }

  /** The environment variables that the code reads so far. */
  get variables(): Variable[] {
    return [...this.#variables.values()]
  }

  /** The values that the old application has for its secrets, by name. Those of a model are only placeholders. */
  get values(): ReadonlyMap<string, string> {
    const isReal = (name: string): boolean => !this.#project.isTemplate(this.#variables.get(name)?.file ?? '')
    return new Map([...this.#values].filter(([name]) => isReal(name)))
  }

  /** Returns the code that reads a string literal of the PHP from the environment, or undefined if it is no secret. */
  code(text: string, at: Location): string | undefined {
    const literal = this.find(text, at)
    return literal && this.require(this.nameFor(literal.names, text), text, literal)
  }

  /** Returns the secret that has this text, if it stands in that line or is too unusual to be anything else. */
  find(text: string, at: Location): (SecretLiteral & Location) | undefined {
    const same = this.#literals().filter((literal) => literal.text === text)
    const here = same.find(({ file, line }) => file === at.file && line === at.line)
    return here ?? (isUnusual(text) ? same[0] : undefined)
  }

  /** Makes the name of a variable from what a secret is called. It is free, or has that value already. */
  nameFor(names: string[], value: string): string {
    const words = wordsOf(names.filter((name) => !/^\$?(this|_?defaultConfig|settings|config)$/.test(name)).join(' '))
    const plain = words.replaceAll(' ', '_').toUpperCase()
    const base = TAKEN.test(plain) ? `SECRET_${plain}`.replace(/_$/, '') : plain
    let name = base
    for (let count = 2; this.#variables.has(name) && this.#values.get(name) !== value; count++)
      name = `${base}_${count}`
    return name
  }

  /** Returns the code that reads a variable which holds a secret. */
  require(name: string, value: string, { file, line }: Location, isJson = false): string {
    if (!this.#values.has(name))
      this.#variables.set(name, { name, file, line, isRequired: true, isJson, isSecret: true })
    if (!this.#values.has(name)) this.#values.set(name, value)
    return `requireEnv(${quote(name)})`
  }

  /** Gives a variable to each secret in these files that has none, such as the password of CakePHP 2's database. */
  addUnread(files: string[]): void {
    const known = [...this.#values.values()]
    for (const { text, names, file, line } of this.#literals()) {
      const isTaken = [...this.#variables.values()].some(
        (one) => one.isSecret && one.file === file && one.line === line,
      )
      if (!files.includes(file) || known.includes(text) || (isTaken && known.some((value) => value.includes(text))))
        continue
      const topic = /\b(database|email)\.php$/.exec(file)?.[1] ?? []
      const name = this.nameFor([topic, names].flat(), text)
      this.#variables.set(name, { name, file, line, isRequired: false, isJson: false, isSecret: true })
      this.#values.set(name, text)
    }
  }

  /** Notes that the code reads a variable which may be unset. */
  noteOptional(name: string, { file, line }: Location): void {
    if (!this.#variables.has(name))
      this.#variables.set(name, { name, file, line, isRequired: false, isJson: false, isSecret: false })
  }

  /** Takes out of TypeScript the secrets that are still in it. It is the last net, after `code` and the masked PHP. */
  removeFromCode(code: string): string {
    const unusual = this.#literals().filter(({ text }) => isUnusual(text))
    const present = unusual.filter(({ text }) => code.includes(quote(text).slice(1, -1)))
    const withoutTexts = code.replace(TEXT, (token, comment: string | undefined, _string, offset: number) => {
      if (comment) return maskInProse(this.#hideQuoted(hide(token, present)))
      const literal = present.find(({ text }) => token === quote(text)) ?? this.#underItsKey(code, token, offset)
      if (!literal) return token
      const read = this.code(literal.text, literal) as string
      const isKey = code[offset + token.length] === ':' && !/\bcase $/.test(code.slice(offset - 6, offset))
      return isKey ? `[${read}]` : read
    })
    return present
      .filter(({ text }) => propertyName(text) === text)
      .reduce((result, literal) => {
        const key = new RegExp(`(?<=[{,]\\s+)${literal.text.replaceAll('$', '\\$')}(?=:)`, 'g')
        return result.replace(key, () => `[${this.code(literal.text, literal)}]`)
      }, withoutTexts)
  }

  /** Returns a copy of a report without the secrets that its texts may quote. */
  removeFromReport<Report>(report: Report): Report {
    const json = JSON.stringify(report)
    const present = this.#literals().filter(
      ({ text }) => isUnusual(text) && json.includes(JSON.stringify(text).slice(1, -1)),
    )
    return JSON.parse(json, (key, value) =>
      typeof value === 'string' && key !== 'file' ? hide(value, present) : value,
    )
  }

  /** Returns the secret that a string is, if it stands under the same key as in the PHP. */
  #underItsKey(code: string, token: string, offset: number): (SecretLiteral & Location) | undefined {
    if (code[offset - 2] !== ':') return undefined
    const key = /([\w-]+)'?: $/.exec(code.slice(Math.max(0, offset - 60), offset))?.[1]
    return this.#literals().find(({ text, names }) => names.at(-1) === key && token === quote(text))
  }

  /** Even an ordinary word is hidden in a comment where it is a whole string, unless that is a key or a field's name. */
  #hideQuoted(comment: string): string {
    return comment.replace(/(['"])([^'"]{4,})\1(?!\s*(?:=>|\]))/g, (quoted, mark: string, text: string) =>
      !isSecretName(text) &&
      this.#literals().some((literal) => literal.text === text && /(^|\/)config\//i.test(literal.file))
        ? mark + HIDDEN + mark
        : quoted,
    )
  }

  #literals(): (SecretLiteral & Location)[] {
    return this.#project.secrets
  }
}

/** A password such as `root` or `postgres` is also an ordinary word, which must stay wherever else it stands. */
function isUnusual(text: string): boolean {
  return text.length >= 16 || (text.length >= 8 && !/^[A-Za-z_]+$/.test(text))
}

function hide(text: string, secrets: SecretLiteral[]): string {
  return secrets.reduce((result, secret) => result.replaceAll(secret.text, HIDDEN), text)
}

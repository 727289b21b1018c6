// Translates the closure of `Router::addUrlFilter()`. PHP's has one flat array, where Dobos's has the parts of a URL.

import { cakeCallName } from '../../cakephp/calls.ts'
import { accessor, block, comment, quote, wrap } from '../../emit/syntax.ts'
import { isNull, stringOf, type Value } from '../../interpreter/values.ts'
import { descendants, type Node, nameOf } from '../../php/ast.ts'
import { formatLocation, sourceOf } from '../../php/source.ts'
import { briefly } from '../../queue/read/layer-class.ts'
import { TARGET_KEYS } from '../declarations.ts'
import { commentsBetween } from '../read/comments.ts'
import { truthOf } from '../read/conditions.ts'
import type { RoutesReader } from '../read/reader.ts'
import { isWritable, known } from '../text.ts'
import { list } from './calls.ts'
import type { Output } from './output.ts'

type Closure = Value & { kind: 'closure' }

/** A `text` is a string or nothing. A `param` may be a number too. A `flag` is a text that PHP has as false if missing. */
interface Expression {
  code: string
  type: 'text' | 'param' | 'flag' | 'boolean' | 'request' | 'list'
  /** Its value, if it is the same for every URL. */
  constant?: Value
  /** Set for a variable that is assigned more than once. */
  isChanged?: boolean
}

/** The keys of PHP's array that are not parameters of a route. */
const PARTS = new Map<string, string>([...TARGET_KEYS.map((key): [string, string] => [key, key]), ['_name', 'name']])

class CannotTranslate extends Error {}

/** Writes a URL filter as a function, or returns what stopped its translation. */
export function translateUrlFilter(output: Output, reader: RoutesReader, filter: Value): string[] | { reason: string } {
  if (filter.kind !== 'closure') return { reason: 'It is not a closure.' }
  try {
    return output.inBlock(() => new UrlFilterWriter(output, reader, filter).write())
  } catch (error) {
    if (error instanceof CannotTranslate) return { reason: error.message }
    throw error
  }
}

class UrlFilterWriter {
  readonly #output: Output
  readonly #reader: RoutesReader
  readonly #closure: Closure
  readonly #url: string
  #variables = new Map<string, Expression>()
  /** Every variable that the closure sets. */
  readonly #own: Set<string>

  constructor(output: Output, reader: RoutesReader, closure: Closure) {
    const [url, request] = (closure.node.arguments ?? []).map(nameOf)
    const targets = descendants(closure.node).flatMap((node) =>
      node.kind === 'assign' ? node.left : node.kind === 'foreach' ? node.value : [],
    )
    this.#output = output
    this.#reader = reader
    this.#closure = closure
    this.#url = url ?? ''
    this.#own = new Set([url ?? '', request ?? '', ...targets.map((target) => nameOf(target as Node))])
    if (request) this.#variables.set(request, { code: 'request', type: 'request' })
  }

  write(): string[] {
    const { node } = this.#closure
    const body = node.body as Node
    const statements = node.kind === 'arrowfunc' ? { kind: 'return', expr: body } : body
    if ((statements.children?.at(-1) ?? statements).kind !== 'return')
      throw new CannotTranslate('It does not end in a return.')
    const lines = this.#statement(statements)
    return block(
      lines.some((line) => /^(?!\s*\/\/).*\brequest\b/.test(line)) ? '(url, request) => {' : '(url) => {',
      lines,
    )
  }

  #statement(node: Node): string[] {
    switch (node.kind) {
      case 'noop':
        return []
      case 'block':
        return (node.children ?? []).flatMap((child, index, all) => {
          const start = all[index - 1]?.loc?.end.offset ?? node.loc?.start.offset ?? 0
          const comments = commentsBetween(this.#closure.file, start, child.loc?.start.offset ?? 0).filter(Boolean)
          return [...comments.flatMap(comment), ...this.#statement(child)]
        })
      case 'if': {
        const yes = block(`if (${this.#test(node.test as Node)}) {`, this.#inner(node.body as Node))
        if (!node.alternate) return yes
        const no = this.#inner(node.alternate)
        return [
          ...yes.slice(0, -1),
          ...(node.alternate.kind === 'if' ? wrap('} else ', no, '') : block('} else {', no)),
        ]
      }
      case 'foreach': {
        const items = this.#constant(node.source as Node)
        if (items?.kind !== 'array' || node.key || items.entries.some(({ guards }) => guards.length > 0)) break
        return items.entries.flatMap(({ value }) => {
          this.#variables.set(nameOf(node.value as Node), this.#literal(value, node))
          const lines = this.#inner(node.body as Node)
          return lines.some((line) => /^(const|let) /.test(line)) ? block('{', lines) : lines
        })
      }
      case 'return':
        if (!node.expr) break
        return [...this.#merge(node.expr), 'return url']
      case 'unset':
        return (node.variables ?? []).map((target) => `delete ${this.#entry(target).code}`)
      case 'expressionstatement':
        if (node.expression?.kind === 'assign') return this.#assignment(node.expression)
    }
    throw this.#stop(node)
  }

  #inner(node: Node): string[] {
    const outer = this.#variables
    this.#variables = new Map(outer)
    const lines = this.#output.inBlock(() => this.#statement(node))
    this.#variables = outer
    return lines
  }

  #assignment(node: Node): string[] {
    const { left, right, operator } = node as Node & { left: Node; right: Node }
    if (this.#isUrl(left) && operator === '+=') return this.#addMissing(right)
    if (left.kind !== 'variable') return [this.#set(this.#entry(left), operator ?? '', right)]
    if (this.#isUrl(left) && operator === '=') return this.#merge(right)
    const declared = this.#variables.get(nameOf(left))
    if (declared?.isChanged && /^(\?\?)?=$/.test(operator ?? '')) {
      const value = this.#expression(right)
      if (value.type !== 'text' && value.type !== declared.type) throw this.#stop(node)
      return [`${declared.code} ${operator} ${value.code}`]
    }
    if (operator !== '=' || this.#isUrl(left) || declared) throw this.#stop(node)
    const isChanged = descendants(this.#closure.node).some(
      (one) => one !== node && one.kind === 'assign' && nameOf(one.left) === nameOf(left),
    )
    const constant = this.#constant(right)
    if (constant?.kind === 'array' && !isChanged) {
      this.#variables.set(nameOf(left), { code: '', type: 'list', constant })
      return []
    }
    const value = this.#expression(right)
    const code = this.#output.name(node, nameOf(left))
    if (isChanged && !/^(text|flag|param)$/.test(value.type)) throw this.#stop(node)
    this.#variables.set(nameOf(left), { code, type: value.type, isChanged })
    const type = value.type === 'param' ? '(typeof url.params)[string]' : 'string | null | undefined'
    return [isChanged ? `let ${code}: ${type} = ${value.code}` : `const ${code} = ${value.code}`]
  }

  #set(entry: Expression, operator: string, node: Node): string {
    const value = this.#expression(node)
    const code =
      value.code === 'false' || (value.code === 'null' && entry.code === 'url.name') ? 'undefined' : value.code
    const fits = code === 'undefined' || /^(text|flag)$/.test(value.type) || value.type === entry.type
    if (!fits || !/^(\?\?)?=$/.test(operator) || entry.code === 'url.name') throw this.#stop(node)
    return `${entry.code} ${operator} ${code === 'undefined' ? 'null' : code}`
  }

  /** Changes `url` into an array that is made of it and a literal one, with `+` or `array_merge()`. */
  #merge(node: Node): string[] {
    if (this.#isUrl(node)) return []
    const isMerge = node.kind === 'call' && nameOf(node.what) === 'array_merge' && node.arguments?.length === 2
    const [winner, other] = isMerge
      ? (node.arguments?.toReversed() ?? [])
      : node.type === '+'
        ? [node.left, node.right]
        : []
    if (other && this.#isUrl(winner)) return this.#addMissing(other)
    if (winner?.kind !== 'array' || winner.items?.length !== 1 || !this.#isUrl(other)) throw this.#stop(node)
    return winner.items.map((item) => this.#set(this.#member(this.#key(item.key, item)), '=', item.value as Node))
  }

  /** Translates the `+` of arrays, which keeps a key that is there even if it is null. */
  #addMissing(node: Node): string[] {
    if (node.kind !== 'array') throw this.#stop(node)
    return (node.items ?? []).map((item) => {
      const entry = this.#member(this.#key(item.key, item))
      return `if (${entry.code} === undefined) ${this.#set(entry, '=', item.value as Node)}`
    })
  }

  #test(node: Node): string {
    const { code, type, constant } = this.#expression(node)
    if (constant && truthOf(constant) !== undefined && !code.includes('settings')) return String(truthOf(constant))
    return type === 'boolean' ? code : type === 'request' ? 'request !== undefined' : `isTrue(${code})`
  }

  #expression(node: Node): Expression {
    const constant = this.#constant(node)
    if (constant) return this.#literal(constant, node)
    const test = (code: string): Expression => ({ code, type: 'boolean' })
    const args = node.arguments ?? []
    switch (node.kind) {
      case 'variable':
        return this.#variables.get(nameOf(node)) ?? this.#fail(node)
      case 'offsetlookup':
        if (this.#isUrl(node.what)) return this.#entry(node)
        return this.#isRequestParams(node.what) ? this.#requestParam(this.#key(node.offset, node)) : this.#fail(node)
      case 'unary':
        return node.type === '!' ? test(not(this.#test(node.what as Node))) : this.#fail(node)
      case 'empty':
        return test(not(this.#test(node.expression as Node)))
      case 'isset':
        return test((node.variables ?? []).map((one) => `${this.#expression(one).code} != null`).join(' && '))
      case 'retif': {
        const [yes, no] = [
          this.#expression(node.trueExpr ?? (node.test as Node)),
          this.#expression(node.falseExpr as Node),
        ]
        const condition = this.#test(node.test as Node)
        if (condition === 'request !== undefined' && /^request\?\S+$/.test(yes.code) && no.code === 'null') return yes
        return this.#either(`${operand(condition)} ? ${operand(yes.code)} : ${operand(no.code)}`, yes, no, node)
      }
      case 'bin':
        return this.#binary(node)
      case 'call': {
        const name = nameOf(node.what?.offset ?? node.what).toLowerCase()
        if (name === 'array_key_exists' && this.#isUrl(args[1]))
          return test(`${this.#member(this.#key(args[0], node)).code} !== undefined`)
        if (name === 'array_key_exists' && this.#isRequestParams(args[1]) && !PARTS.has(this.#key(args[0], node))) {
          return test(`${this.#requestParam(this.#key(args[0], node)).code} !== undefined`)
        }
        if (name === 'is_null' && args[0])
          return this.#binary({ ...node, type: '===', left: args[0], right: { kind: 'nullkeyword', loc: node.loc } })
        if (name === 'in_array' && args[0] && args[1]) return test(this.#isAmong(args[0], args[1]))
        if (!/^(get)?param$/.test(name) || !this.#isRequest(node.what?.what)) break
        const param = this.#requestParam(this.#key(args[0], node))
        if (!args[1]) return { ...param, type: this.#output.migration.project.version === 3 ? 'flag' : 'text' }
        const fallback = this.#expression(args[1])
        return this.#either(`${param.code} ?? ${operand(fallback.code)}`, param, fallback, node)
      }
    }
    throw this.#stop(node)
  }

  /** Translates `in_array()` with a list of words, against which PHP's == asks no more than === does. */
  #isAmong(needle: Node, haystack: Node): string {
    const { values } = this.#reader
    const [value, words] = [this.#expression(needle), this.#constant(haystack)]
    const names = words?.kind === 'array' ? values.namesOf(words) : undefined
    if (!words || !names?.every((name) => /^[a-z]/i.test(name)) || !/^(text|flag|param)$/.test(value.type))
      throw this.#stop(haystack)
    const isList = words.kind === 'array' && words.entries.every(({ key }, index) => key === index)
    return `${(isList && values.arrayCodeOf(words)) || list(names.map(quote))}.includes(String(${operand(value.code)} ?? ''))`
  }

  #binary(node: Node): Expression {
    const operator = { and: '&&', or: '||' }[node.type ?? ''] ?? node.type ?? ''
    const sides = [node.left, node.right] as [Node, Node]
    if (operator === '&&' || operator === '||') {
      const tests = sides.map((side) => this.#test(side))
      return {
        code: tests
          .map((code) => (code.includes(operator === '&&' ? '||' : '&&') ? `(${code})` : code))
          .join(` ${operator} `),
        type: 'boolean',
      }
    }
    if (operator === 'instanceof' && this.#isRequest(node.left))
      return { code: 'request !== undefined', type: 'boolean' }
    const [left, right] = sides.map((side) => this.#expression(side)) as [Expression, Expression]
    if (operator === '??' && left.type !== 'flag' && !left.constant) {
      const [first, second] = [left, right].map(({ code }) => (/ (\?|&&|\|\|) /.test(code) ? `(${code})` : code))
      return this.#either(`${first} ?? ${second}`, left, right, node)
    }
    const [variable, literal] = left.constant ? [right, left] : [left, right]
    const missing = variable.type === 'flag' ? 'false' : 'null'
    const sign = operator.charAt(0)
    if (/^[=!]==$/.test(operator) && literal.code === missing)
      return {
        code: `${operand(variable.code)} ${sign}${variable.type === 'request' ? '== undefined' : '= null'}`,
        type: 'boolean',
      }
    // Against a word, PHP's == asks no more than === does.
    const isWord = /^[a-z]/i.test(stringOf(literal.constant) ?? '') && /^(text|flag|param)$/.test(variable.type)
    if (!/^[=!]==?$/.test(operator) || !isWord) throw this.#stop(node)
    return { code: `${operand(variable.code)} ${sign}== ${operand(literal.code)}`, type: 'boolean' }
  }

  #either(code: string, one: Expression, other: Expression, node: Node): Expression {
    const types = [one.type, other.type]
    if (types.includes('boolean') || types.includes('request')) throw this.#stop(node)
    return { code, type: types.includes('param') ? 'param' : types.includes('flag') ? 'flag' : 'text' }
  }

  /** Evaluates an expression that has nothing of the URL or the request in it. */
  #constant(node: Node): Value | undefined {
    const parts = descendants(node)
    if (node.kind === 'variable' && this.#own.has(nameOf(node))) return this.#variables.get(nameOf(node))?.constant
    if (parts.some((part) => part.kind === 'variable' && this.#own.has(nameOf(part)))) return undefined
    // A filter runs late, when a controller may have changed a setting.
    const { project, startUp } = this.#output.migration
    for (const read of parts.filter((part) => cakeCallName(part)?.startsWith('configure::'))) {
      const name = `${read.arguments?.[0]?.value}.`
      const write = project.settingWrites.find(
        (one) =>
          (name.startsWith(one.prefix) || one.prefix.startsWith(name)) && !startUp.writes.has(formatLocation(one)),
      )
      if (write) throw new CannotTranslate(`It reads a setting that ${formatLocation(write)} may set for a request.`)
    }
    return this.#reader.calls.callClosure(
      { ...this.#closure, node: { kind: 'arrowfunc', body: node, loc: node.loc } },
      [],
    )
  }

  #literal(constant: Value, node: Node): Expression {
    if (constant.kind === 'scalar' && (isNull(constant) || typeof constant.value === 'boolean')) {
      return { code: String(constant.value), type: isNull(constant) ? 'text' : 'boolean', constant }
    }
    const text = this.#reader.values.textOf(constant)
    if (constant.kind === 'array' || !isWritable(text)) throw this.#stop(node)
    return { code: this.#output.text(text), type: 'text', constant }
  }

  #key(node: Node | null | undefined, owner: Node): string {
    const value = node && this.#constant(node)
    const key = value ? known(this.#reader.values.textOf(value)) : undefined
    return key !== undefined && (PARTS.has(key) || /^(?!pass$)[A-Za-z][\w-]*$/.test(key)) ? key : this.#fail(owner)
  }

  #entry(node: Node): Expression {
    return node.kind === 'offsetlookup' && this.#isUrl(node.what)
      ? this.#member(this.#key(node.offset, node))
      : this.#fail(node)
  }

  #member(key: string): Expression {
    return PARTS.has(key)
      ? { code: `url.${PARTS.get(key)}`, type: 'text' }
      : { code: `url.params${accessor(key)}`, type: 'param' }
  }

  #requestParam(key: string): Expression {
    const code = PARTS.has(key) ? `getAttribute('params').${PARTS.get(key)}` : `params${accessor(key)}`
    return { code: `request?.${code}`, type: 'text' }
  }

  #isUrl(node: Node | null | undefined): boolean {
    return node?.kind === 'variable' && nameOf(node) === this.#url
  }

  #isRequest(node: Node | null | undefined): boolean {
    return node?.kind === 'variable' && this.#variables.get(nameOf(node))?.type === 'request'
  }

  /** Recognises `$request->params` and `$request->getAttribute('params')`. */
  #isRequestParams(node: Node | null | undefined): boolean {
    if (node?.kind !== 'call') return nameOf(node?.offset) === 'params' && this.#isRequest(node?.what)
    return (
      nameOf(node.what?.offset) === 'getAttribute' &&
      node.arguments?.[0]?.value === 'params' &&
      this.#isRequest(node.what?.what)
    )
  }

  #fail(node: Node): never {
    throw this.#stop(node)
  }

  #stop(node: Node): CannotTranslate {
    const { php, line } = sourceOf(this.#closure.file, node)
    return new CannotTranslate(`Cannot translate ${briefly(php)}, on line ${line}.`)
  }
}

function operand(code: string): string {
  return / (\?|\?\?|&&|\|\|) /.test(code) ? `(${code})` : code
}

function not(code: string): string {
  if (/^[^ ]+ [=!]==? [^ ]+$/.test(code)) return code.replace(/ [=!]/, (sign) => (sign === ' =' ? ' !' : ' ='))
  return /^[^ ]+$/.test(code) ? (code.startsWith('!') ? code.slice(1) : `!${code}`) : `!(${code})`
}

// CakePHP's route templates, and Dobos's.

import type { Version } from '../cakephp/version.ts'
import { expand, mapText, mayBeEmpty, sketch, type Text, UNKNOWN } from './text.ts'

const BRACED = /\{([a-z][\w-]*)\}/gi
const COLON = { 2: /:([\w-]+[^\W_])/g, 3: /:([\w-]*[^\W_])/g }

/** Joins a scope's path and one inside it as CakePHP does, which puts no slash between them. */
export function joinPaths(outer: Text, inner: Text): Text {
  const start = sketch(outer).endsWith('/') && sketch(inner).startsWith('/') ? withoutLastSlash(outer) : outer
  return [...start, ...inner]
}

/**
 * Makes unknown each part of a path that the server supplies, and that may be empty, bring a placeholder or a star, or
 * start the path without a slash. The router would refuse such a path at start-up, or read it in another way.
 */
export function withoutUnsafeParts(path: Text): Text {
  const parts = expand(path).filter((part) => part !== '')
  const isUnsafe = (part: Text[number], index: number): boolean => {
    if (typeof part === 'string' || part.code === undefined) return false
    const literals = part.code.match(/'(?:[^'\\]|\\.)*'/g) ?? []
    const startsBadly = index === 0 && !literals.some((literal) => literal.startsWith("'/"))
    return mayBeEmpty(part) || startsBadly || literals.some((literal) => /[:{*]/.test(literal))
  }
  return parts.some(isUnsafe) ? parts.map((part, index) => (isUnsafe(part, index) ? {} : part)) : path
}

/** Returns how CakePHP finds the placeholders in a whole path. One pair of braces makes every colon plain text. */
export function placeholdersIn(path: Text, version: Version): RegExp {
  if (version === 2) return COLON[2]
  return version === 5 || /\{.*\}/.test(sketch(path)) ? BRACED : COLON[3]
}

/** Writes a path as a template of Dobos. */
export function toTemplate(path: Text, placeholders: RegExp, optional: string[] = []): Text {
  // The names of placeholders give `request.params` its type, so they must not hide in a variable.
  const visible = path.flatMap((part) => (/[{:*]/.test(sketch([part])) ? expand([part]) : [part]))
  const template = mapText(visible, (text) => {
    const [, body = '', star = ''] = /^(.*?)(\/\*\*?)?\/*$/s.exec(text) ?? []
    const pieces = body.split(placeholders)
    const written = pieces.map((piece, index) =>
      index % 2 === 0 ? piece.replace(/[%:{}*?#]/g, percent) : `{${piece}${optional.includes(piece) ? '?' : ''}}`,
    )
    return written.join('') + star
  })
  return sketch(template).startsWith('/') || sketch(template).startsWith(UNKNOWN) ? template : ['/', ...template]
}

/** Says why the router would refuse a template that has these placeholders, if it would. */
export function checkTemplate(template: string, names: string[]): string | undefined {
  if (/\/\.{0,2}\/|\/\.\.?$/.test(template)) return 'A segment of its path is empty, "." or "..".'
  const invalid = names.find((name, index) => /^([\d-]|__proto__$)/.test(name) || names.indexOf(name) !== index)
  return invalid && `Its placeholder "${invalid}" stands twice, or has a name that Dobos does not take.`
}

/** Tells whether the router takes a text as the host of a route. */
export function isHost(host: string): boolean {
  return /^[\w.-]*\*?[\w.-]*$/.test(host.replaceAll(UNKNOWN, 'x'))
}

/** Tells whether the router takes a text as an extension. */
export function isExtension(name: string): boolean {
  return /^[\w-]+(\.[\w-]+)*$/.test(name)
}

/** Lists the placeholders of a path. */
export function namesIn(path: Text, placeholders: RegExp): string[] {
  return [...sketch(path).matchAll(placeholders)].map(([, name = '']) => name)
}

/** Returns the whole segments that every URL of a path starts with, such as `/blog` for `/blog/page-{number}`. */
export function startOf(path: Text): string {
  const text = sketch(path)
  const end = text.search(/[^\w/.~-]/)
  const start = end === -1 ? text : text.slice(0, text.lastIndexOf('/', end) + 1)
  return /^(\/\w[\w.~-]*)*/.exec(start)?.[0] ?? ''
}

function withoutLastSlash(path: Text): Text {
  return mapText(path, (text) => text.replace(/\/$/, ''))
}

function percent(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`
}

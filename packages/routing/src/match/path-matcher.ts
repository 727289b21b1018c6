import { decodePathValue } from '@dobos/http'
import { ANY_EXTENSION } from '../declare/arguments.ts'
import type { Template } from '../declare/template.ts'
import type { Segment, Values } from './segment.ts'

/** A canonical path, split before it is decoded so that `%2F` separates nothing. */
export class SplitPath {
  readonly text: string
  readonly segments: readonly string[]
  /** How many segments there are, not counting trailing slashes. */
  readonly length: number

  constructor(text: string) {
    const segments: string[] = []
    const isEscaped = text.includes('%')
    let length = 0
    for (let start = 1; start <= text.length; ) {
      const slash = text.indexOf('/', start)
      const end = slash === -1 ? text.length : slash
      segments.push(isEscaped ? decodePathValue(text.slice(start, end)) : text.slice(start, end))
      if (end > start) length = segments.length
      start = end + 1
    }
    this.text = text
    this.segments = segments
    this.length = length
  }

  /** Returns the extension that the path ends in, if it is the one that a route lists. */
  extensionAs(listed: string): string | undefined {
    const { text } = this
    if (listed === ANY_EXTENSION) return /\.([A-Za-z\d]+)$/.exec(text)?.[1]
    return text.endsWith(listed) && text[text.length - listed.length - 1] === '.' ? listed : undefined
  }

  withoutExtension(extension: string): SplitPath | undefined {
    const text = this.text.slice(0, -extension.length - 1)
    // "/files/...json" would otherwise hand a route the ".." that no canonical path holds.
    return /\/\.\.?$/.test(text) ? undefined : new SplitPath(text)
  }
}

/** Matches a path against the segments and tail of one template. */
export class PathMatcher {
  readonly segments: readonly Segment[]
  readonly tail: Template['tail']

  constructor(segments: readonly Segment[], tail: Template['tail']) {
    this.segments = segments
    this.tail = tail
  }

  /** Fills `values` and returns the arguments that the tail took, or undefined if the path does not match. */
  match(path: SplitPath, values: Values): string[] | undefined {
    const taken = this.#matchFrom(0, path, 0, values)
    if (taken === -1) return undefined
    if (taken >= path.length) return []
    const rest = path.segments.slice(taken)
    return this.tail === '**' ? [rest.join('/')] : rest.filter((segment) => segment !== '')
  }

  /** Returns how many segments of the path the template's segments matched, or -1 if they do not match. */
  #matchFrom(index: number, path: SplitPath, start: number, values: Values): number {
    const segment = this.segments[index]
    if (segment === undefined) return start === path.length || this.tail !== '' ? start : -1

    const furthest = segment.spans ? path.length : Math.min(start + 1, path.length)
    for (let end = furthest; end > start; end--) {
      // Later segments are matched first. That is cheaper than joining a span, and usually settles where the span ends.
      const taken = this.#matchFrom(index + 1, path, end, values)
      if (taken === -1) continue
      const text = segment.spans ? path.segments.slice(start, end).join('/') : (path.segments[start] as string)
      if (segment.match(text, values)) return taken
      for (const later of this.segments.slice(index + 1)) for (const name of later.names) delete values[name]
    }
    return segment.isOptional ? this.#matchFrom(index + 1, path, start, values) : -1
  }
}

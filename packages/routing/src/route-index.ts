import type { PathMatcher, SplitPath } from './path-matcher.ts'
import type { Segment } from './segment.ts'

/** The children for segments with placeholders whose first and last literals have these lengths. */
interface Shape<Item> {
  readonly head: number
  readonly foot: number
  readonly children: Map<string, RouteIndex<Item>>
}

/**
 * A tree of segments that narrows all routes down to the few that might match a path, however many there are. It
 * ignores patterns and precedence: the routes themselves have the last word.
 */
export class RouteIndex<Item> {
  #literals: Map<string, RouteIndex<Item>> | undefined
  #shapes: Shape<Item>[] | undefined
  /** The routes that end here. */
  #exact: Item[] | undefined
  /** The routes that may take any number of further segments. */
  #open: Item[] | undefined

  add(item: Item, matcher: PathMatcher, depth = 0): void {
    const segment = matcher.segments[depth]
    if (segment === undefined ? matcher.tail !== '' : segment.spans) {
      this.#open ??= []
      this.#open.push(item)
    } else if (segment === undefined) {
      this.#exact ??= []
      this.#exact.push(item)
    } else {
      this.#child(segment).add(item, matcher, depth + 1)
      if (segment.isOptional) this.add(item, matcher, depth + 1)
    }
  }

  collect(path: SplitPath, found: Item[], depth = 0): void {
    if (this.#open) for (const item of this.#open) found.push(item)
    if (depth === path.length) {
      if (this.#exact) for (const item of this.#exact) found.push(item)
      return
    }
    const text = path.segments[depth] as string
    this.#literals?.get(text)?.collect(path, found, depth + 1)
    if (this.#shapes === undefined) return
    for (const { head, foot, children } of this.#shapes) {
      const key = head + foot === 0 ? '' : text.slice(0, head) + text.slice(text.length - foot)
      children.get(key)?.collect(path, found, depth + 1)
    }
  }

  #child({ literals, names }: Segment): RouteIndex<Item> {
    const first = literals[0] as string
    const last = names.length === 0 ? '' : (literals.at(-1) as string)
    const children = names.length === 0 ? this.#literalChildren() : this.#shapedChildren(first.length, last.length)
    const child = children.get(first + last) ?? new RouteIndex<Item>()
    children.set(first + last, child)
    return child
  }

  #literalChildren(): Map<string, RouteIndex<Item>> {
    this.#literals ??= new Map()
    return this.#literals
  }

  #shapedChildren(head: number, foot: number): Map<string, RouteIndex<Item>> {
    this.#shapes ??= []
    const known = this.#shapes.find((shape) => shape.head === head && shape.foot === foot)
    if (known) return known.children
    const children = new Map<string, RouteIndex<Item>>()
    this.#shapes.push({ head, foot, children })
    return children
  }
}

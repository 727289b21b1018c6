import type { HttpRequest } from '@dobos/http'
import { checkOptionNames } from '@dobos/http/internal'
import { describeValue, isRecord, toList } from '../declare/arguments.ts'
import { type ActionTarget, TARGET_KEYS } from '../declare/target.ts'
import { parseUrlTarget } from '../match/route-table.ts'
import type { UrlValue } from './bind-values.ts'
import type { UrlOptions, UrlTarget } from './url-builder.ts'

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] }

/** Everything that a URL was asked for with: the parts of its target, and its options. */
export interface UrlParts extends Mutable<ActionTarget>, UrlOptions {
  /** The route's name, if it was asked for by name. */
  name?: string | undefined
  /** The values for placeholders. It is empty if none were given. */
  params: Record<string, UrlValue | null | undefined>
  /** The positional values. It is empty if none were given. */
  pass: UrlValue[]
}

/**
 * Changes what a URL is asked for with, before any route is tried. `url` is a copy, so the filter may change it and
 * return it. `request` is undefined for `router.url`.
 *
 * @example routes.addUrlFilter((url, request) => ({ ...url, params: { lang: request?.params.lang, ...url.params } }))
 */
export type UrlFilter = (url: UrlParts, request: HttpRequest | undefined) => UrlParts

/** Passes a URL's target and options through each filter in turn. `known` are the names of a URL's options. */
export function applyUrlFilters(
  filters: readonly UrlFilter[],
  [to, options]: [UrlTarget, UrlOptions],
  request: HttpRequest | undefined,
  known: readonly string[],
): [UrlTarget, UrlOptions] {
  let url: UrlParts = { ...options, ...parseUrlTarget(to), params: {}, pass: [] }
  let values: UrlOptions = options
  for (const filter of filters) {
    url = filter({ ...url, params: { ...values.params }, pass: [...toList(values.pass)] }, request)
    const owner = `The URL filter${filter.name && ` ${filter.name}`}`
    if (!isRecord(url) || url instanceof Promise) {
      throw new TypeError(`${owner} must return the URL's parts at once, but gave ${describeValue(url)}.`)
    }
    checkOptionNames(url, [...TARGET_KEYS, 'name', ...known], owner)
    values = url
  }
  const { name, prefix, plugin, controller, action, ...rest } = url
  return [{ name, prefix, plugin, controller, action }, rest]
}

import type { Handler } from '../contract/middleware.ts'

/** The values of a route's placeholders, by name. */
export type RouteParams = Readonly<Record<string, string>>

/** What routing found. Before routing, and when nothing matched, every field is null or empty. */
export interface RouteMatch {
  /** The route's path as it was declared, such as `/cakes/{id}`. */
  readonly template: string | null
  /** The route's name, for generating its URL. */
  readonly name: string | null
  /** The plugin that the route leads to. */
  readonly plugin: string | null
  /** The routing prefix, such as `Admin`. */
  readonly prefix: string | null
  /** The controller that the route leads to. */
  readonly controller: string | null
  /** The controller's method that the route leads to. */
  readonly action: string | null
  /** The values of the route's placeholders, by name. */
  readonly params: RouteParams
  /** The positional arguments, such as the segments that a trailing `/*` matched. */
  readonly pass: readonly string[]
  /** The segments such as `page:2`, by name. Only a router that is configured with `namedParams` sets it. */
  readonly named?: RouteParams
  /** The extension that was cut off the path, such as `json`. */
  readonly extension: string | null
}

/**
 * The names and types of request attributes.
 *
 * @example
 * declare module '@dobos/http' {
 *   interface Attributes {
 *     user: { name: string }
 *   }
 * }
 */
export interface Attributes {
  /** The path that the application is mounted under: `''` at the root, or such as `'/shop'`. */
  base: string
  /** The base with a slash after it, to put before the paths of assets. */
  webroot: string
  /** What routing found. */
  params: RouteMatch
  /** The handler that the application calls after the last layer. */
  handler: Handler
  /** Set instead of `handler` when the path has routes, but none for this method. */
  allowedMethods: readonly string[]
  /**
   * Lets any layer say that the response is for this client alone, by setting `isPrivate`. A response cache then does
   * not share it. A layer that finds no such attribute adds one, and a layer that finds one must keep it.
   */
  privacy: { isPrivate: boolean }
}

/** An attribute's type when read: only these three are always there. */
export type Attribute<Name extends keyof Attributes> = Name extends 'base' | 'webroot' | 'params'
  ? Attributes[Name]
  : Attributes[Name] | undefined

export const NO_MATCH: RouteMatch = Object.freeze({
  template: null,
  name: null,
  plugin: null,
  prefix: null,
  controller: null,
  action: null,
  params: Object.freeze({}),
  pass: Object.freeze([]),
  extension: null,
})
